package org.rumenkit.modules.nitrogenflow;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.DataRow;
import org.rumenkit.inventory.Figure;
import org.rumenkit.tables.Column;

/** Rows whose amounts in a column are together more than their categories hold. */
record Shortage(List<DataRow> rows, Column column, double held) {
    /**
     * Assumed: the share of the amounts that may lack, through rounded excretion and manure kept from the year before. It was
     * set with the exports of release 0.1 in view, which lack 2.3% on today's poultry phosphate.
     */
    private static final double SLIGHT = 0.025;

    /** Tells the user, and returns the missing share of a true shortage. In a slight one the rows take what there is. */
    Optional<Figure> report(Context context) {
        double asked = rows.stream().mapToDouble(this::amount).sum();
        String numbers =
                rows.stream().map(DataRow::number).sorted().map(String::valueOf).collect(Collectors.joining(", "));
        boolean slight = asked - held <= SLIGHT * asked;
        String text = "More manure leaves than is produced: "
                + (rows.size() == 1 ? "row " + numbers + " takes " : "rows " + numbers + " take ")
                + Math.round(asked) + " against " + Math.round(held) + " " + column.unit() + " in the "
                + Columns.lowerCase(rows.get(0), Columns.MANURE) + " manure of "
                + rows.stream()
                        .flatMap(row -> Pools.names(row).stream())
                        .distinct()
                        .collect(Collectors.joining(", "))
                + (slight ? ". That is so near that they take all there is, and none is spread. " : ". ")
                + (RecordedHerd.isFollowed(context)
                        ? "Correct the amounts, the excretion or " + RecordedHerd.TABLE.file() + "."
                        : "Correct the amounts or the excretion. If the herd was cut, " + RecordedHerd.HOW
                                + " lets the amounts follow it.");
        DataRow largest = Collections.max(rows, Comparator.comparingDouble(this::amount));
        String message = String.valueOf(largest.refuse(column, text).getMessage());
        if (slight) {
            context.warn(message);
            return Optional.empty();
        }
        return Optional.of(context.contradiction("share taken", message));
    }

    private double amount(DataRow row) {
        return row.require(column).value();
    }
}
