package org.rumenkit.modules.nitrogenflow;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.inventory.Context;
import org.rumenkit.inventory.Figure;
import org.rumenkit.inventory.TableSpec;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.messages.Words;

/** The animals whose manure was recorded as leaving or treated. A scenario's herd can differ from them. */
final class RecordedHerd {
    static final String OPTION = "manure-leaving";
    static final String FOLLOWS = "follows-herd";
    static final String HOW = "--option " + OPTION + "=" + FOLLOWS;

    private static final Column HEAD =
            Column.number("head").required().atLeast(0).unit("head").usually(1, 2e8);

    static final TableSpec TABLE = TableSpec.of(
                    RecordedHerd.class,
                    "manure-leaving-herd",
                    "The animals that gave the amounts in manure-leaving.csv and manure-treatment.csv. Leave it as it is in a scenario.")
            .keyedBy(Columns.CATEGORY)
            .withActivities(HEAD);

    /** Assumed: a smaller difference in %, such as that of rounding, is not worth a warning. */
    private static final double NOTICEABLE = 1;

    private static final int MOST_NAMED = 5;

    private RecordedHerd() {}

    static boolean isFollowed(Context context) {
        return context.option(OPTION).equals(FOLLOWS);
    }

    /** Returns the manure from which the recorded amounts are drawn, to give the shares that leave. */
    static Production basis(Context context, List<String> categories, List<Herd> herds, Production actual) {
        Set<String> drawnOn = Stream.of(Leaving.TABLE, Treatment.TABLE)
                .flatMap(table -> context.table(table).rows().stream())
                .flatMap(row -> Pools.names(row).stream())
                .collect(Collectors.toSet());
        List<Herd> concerned = herds.stream()
                .filter(herd -> drawnOn.contains(herd.category) && !herd.head.isMissing())
                .toList();
        if (!isFollowed(context)) {
            warnOfChange(context, concerned);
            if (!concerned.isEmpty() && context.table(TABLE).isEmpty()) {
                context.note(TABLE.file() + " has no rows for " + context.factorYear() + ", so the amounts in "
                        + Leaving.TABLE.file()
                        + " are taken to be this herd's. They stay fixed if you change its numbers.");
            }
            return actual;
        }
        List<String> unrecorded = concerned.stream()
                .filter(herd -> head(context, herd).isEmpty())
                .map(herd -> herd.category)
                .toList();
        if (!unrecorded.isEmpty()) {
            context.warn(TABLE.file() + " has no row in " + context.factorYear() + " for "
                    + Words.list(unrecorded, MOST_NAMED)
                    + ", so their manure that leaves does not follow their number. Add the head that gave it.");
        }
        return Production.of(
                context,
                categories,
                herds.stream()
                        .map(herd -> herd.unbooked(head(context, herd).orElse(herd.head)))
                        .toList());
    }

    private static Optional<Figure> head(Context context, Herd herd) {
        return context.table(TABLE)
                .find(herd.category)
                .map(row -> row.figure(HEAD).named("recorded herd: " + herd.category, HEAD.unit()));
    }

    private static void warnOfChange(Context context, List<Herd> herds) {
        List<String> changes = herds.stream()
                .flatMap(herd -> head(context, herd).stream()
                        .filter(head -> head.value() > 0)
                        .map(head -> 100 * (herd.head.value() / head.value() - 1))
                        .filter(change -> Math.abs(change) > NOTICEABLE)
                        .map(change -> String.format(Locale.ROOT, "%s %+.0f%%", herd.category, change)))
                .toList();
        if (!changes.isEmpty()) {
            context.warn("The herd is not the one that gave the amounts in " + Leaving.TABLE.file() + " ("
                    + Words.list(changes, MOST_NAMED)
                    + "). Export and the other amounts stay fixed, so the whole change falls on the"
                    + " manure that farms spread. " + HOW + " lets them follow the herd. If they are this herd's"
                    + " already, put its numbers in " + TABLE.file() + ".");
        }
    }
}
