package org.rumenkit.tables.internal.checking;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.Numeral;
import org.rumenkit.tables.internal.cells.TotalWords;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.parsing.RawLine;

/** Finds, among the first rows, those whose amount is the sum of the rows right above or below them. */
final class Subtotals {
    /** Small or round numbers add up by chance, so without a name they prove nothing. Both limits are assumed. */
    private static final double SMALLEST_TELLING = 100;

    private static final int TELLING_DIGITS = 4;

    /**
     * A row that is the sum of others.
     *
     * @param named whether its name says so too
     */
    record Found(ColumnSpec column, int firstPart, int lastPart, boolean named) {}

    private final Header header;
    private final List<RawLine> lines = new ArrayList<>();
    private final Map<Integer, Found> byRow = new HashMap<>();

    Subtotals(Header header) {
        this.header = header;
    }

    void search(Iterable<RawLine> first) {
        for (RawLine line : first) {
            if (!line.comment()) {
                lines.add(line);
            }
        }
        for (int slot = 0; slot < header.columns().size(); slot++) {
            if (header.columns().get(slot).bounds().summed()) {
                search(slot);
            }
        }
        lines.clear();
    }

    private void search(int slot) {
        double[] amounts = lines.stream()
                .map(line -> Numeral.of(line.cell(header.position(slot))))
                .mapToDouble(numeral -> numeral.isNumber() ? numeral.least() : 0)
                .toArray();
        for (int i = 0; i < amounts.length; i++) {
            boolean named = amounts[i] > 0 && isNamed(i);
            if (named || isTelling(amounts[i])) {
                int end = endOfParts(amounts, i, -1, named);
                end = end < 0 ? endOfParts(amounts, i, 1, named) : end;
                if (end >= 0) {
                    int first = lines.get(end < i ? end : i + 1).row();
                    int last = lines.get(end < i ? i - 1 : end).row();
                    byRow.putIfAbsent(
                            lines.get(i).row(), new Found(header.columns().get(slot), first, last, named));
                    // A grand total is then the sum of what is left.
                    amounts[i] = 0;
                }
            }
        }
    }

    private static boolean isTelling(double amount) {
        return amount >= SMALLEST_TELLING
                && Double.isFinite(amount)
                && BigDecimal.valueOf(amount).stripTrailingZeros().precision() >= TELLING_DIGITS;
    }

    /** The index at which two or more neighbours first add up to an amount, or -1. A named row may be rounded. */
    private static int endOfParts(double[] amounts, int at, int step, boolean named) {
        double slack = amounts[at] * (named ? 0.01 : 1e-9);
        double sum = 0;
        int parts = 0;
        for (int i = at + step; i >= 0 && i < amounts.length && sum < amounts[at]; i += step) {
            sum += amounts[i];
            parts += amounts[i] > 0 ? 1 : 0;
            if (parts > 1 && Math.abs(sum - amounts[at]) <= slack) {
                return i;
            }
        }
        return -1;
    }

    /** A name that its neighbours share is that of their group. */
    private boolean isNamed(int at) {
        for (int slot = 0; slot < header.columns().size(); slot++) {
            int position = header.position(slot);
            String cell = lines.get(at).cell(position);
            if (!header.columns().get(slot).isNumber()
                    && Footnotes.names(header.columns().get(slot))
                    && TotalWords.edges(cell)
                    && (at == 0 || !lines.get(at - 1).cell(position).equals(cell))
                    && (at + 1 == lines.size()
                            || !lines.get(at + 1).cell(position).equals(cell))) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    Found at(int row) {
        return byRow.isEmpty() ? null : byRow.get(row);
    }
}
