package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.files.RefusedFileException;

/**
 * Makes a merged cell hold for all its rows. It is never spread over columns, a merged heading does not reach below the
 * header, and a row that has nothing of its own stays empty.
 */
final class MergedCells {
    private static final int MAX_RANGES = 1_000_000;

    private record Merged(CellRange range, String text, boolean stored) {}

    private final List<CellRange> ranges = new ArrayList<>();
    private final int headerRow;
    /** The merged cells that reach the current row, by their first column. */
    private final Map<Integer, Merged> open = new HashMap<>();

    private int next;

    /** A sheet lists its merged cells after its rows, so one that has any is gone through twice. */
    MergedCells(WorkbookFile file, String sheet, int headerRow) throws IOException {
        this.headerRow = headerRow;
        if (file.mayHaveMergedCells(sheet)) {
            XmlPart xml = file.open(sheet);
            if (xml.child(1, "mergeCells")) {
                while (xml.child(2, "mergeCell")) {
                    add(CellRange.of(xml.attribute("ref")));
                }
            }
            ranges.sort(Comparator.comparingInt(CellRange::top));
        }
    }

    private void add(CellRange range) throws RefusedFileException {
        int bottom = range.top() > headerRow ? range.bottom() : Math.min(range.bottom(), headerRow);
        if (bottom > range.top() && bottom >= headerRow && range.left() < CsvGuard.MAX_COLUMNS) {
            if (ranges.size() == MAX_RANGES) {
                throw new RefusedFileException(
                        "The sheet passes the limit of 1 million merged cells. Unmerge and fill them, or split it.");
            }
            ranges.add(new CellRange(range.top(), range.left(), bottom, range.right()));
        }
    }

    /** Takes each line of the sheet in turn. Returns null for one that shows nothing but the merged cells above it. */
    @Nullable
    RawLine filled(RawLine line) {
        for (; next < ranges.size() && ranges.get(next).top() <= line.row(); next++) {
            CellRange range = ranges.get(next);
            String text = range.top() == line.row() ? line.cell(range.left()) : "";
            open.put(range.left(), new Merged(range, text, !text.isEmpty() && line.isStored(range.left())));
        }
        open.values().removeIf(merged -> merged.range().bottom() < line.row());
        List<Merged> above = open.isEmpty() || line.row() < headerRow
                ? List.of()
                : open.values().stream()
                        .filter(merged -> merged.range().top() < line.row())
                        .toList();
        return above.isEmpty() ? line : withCopies(line, above);
    }

    private static @Nullable RawLine withCopies(RawLine line, List<Merged> above) {
        int width = line.cells().length;
        for (Merged merged : above) {
            width = Math.max(width, merged.range().left() + 1);
        }
        String[] cells = line.fitted(width).cells().clone();
        // Some programs keep the values that a merged cell covers, which nobody sees.
        for (Merged merged : above) {
            CellRange range = merged.range();
            Arrays.fill(cells, range.left(), Math.min(width, Math.max(range.left(), range.right()) + 1), "");
        }
        if (CellText.saysNothing(cells)) {
            return null;
        }
        BitSet stored = (BitSet) Objects.requireNonNull(line.stored()).clone();
        BitSet copied = new BitSet();
        for (Merged merged : above) {
            int position = merged.range().left();
            cells[position] = merged.text();
            stored.set(position, merged.stored());
            copied.set(position, !merged.text().isEmpty());
        }
        return RawLine.ofSheet(
                line.row(), Arrays.copyOf(cells, CellText.filledWidth(cells)), stored, copied, line.dates());
    }
}
