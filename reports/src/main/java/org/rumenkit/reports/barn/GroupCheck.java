package org.rumenkit.reports.barn;

import java.util.List;
import java.util.Optional;
import org.rumenkit.barn.FarmTable;
import org.rumenkit.barn.FarmTable.Group;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.reports.internal.parts.PublishedTables;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;

/** Holds the group means that table 17 gives against those that table 16 prints. */
final class GroupCheck extends BarnReport {
    private static final Column GROUPING = Column.text("grouping");
    private static final Column GROUP = Column.text("group");
    private static final Column GAS = Column.text("gas");
    private static final Column FARMS = Column.number("farms");
    private static final Column MEAN = Column.number("mean");
    private static final Column ROUNDING = Column.number("rounding");
    private static final Column CAUSE = Column.text("cause");

    private record Line(Group group, Row printed) {
        double mean() {
            return group.benchmark().statistics().getAverage();
        }

        /** Both tables are rounded, so the limit is twice the rounding of one. */
        boolean agrees() {
            return group.benchmark().emissions().size() == (int) printed.number(FARMS)
                    && Math.abs(mean() - printed.number(MEAN)) <= 2 * printed.number(ROUNDING);
        }

        String verdict() {
            return agrees() ? "agrees" : printed.has(CAUSE) ? "report differs" : "unexplained";
        }
    }

    private final List<Line> lines;

    GroupCheck(FarmTable farms) {
        super("Group means of Schep et al. (2024), kg per place per year", RumenModel.standard());
        lines = PublishedTables.rows("barn-groups.csv", List.of(GROUPING, GROUP, GAS, FARMS, MEAN, ROUNDING, CAUSE))
                .map(row -> new Line(find(row, farms), row))
                .toList();
    }

    private static Group find(Row row, FarmTable farms) {
        return farms.groups().stream()
                .filter(group -> group.grouping().equals(row.text(GROUPING))
                        && group.name().equals(row.text(GROUP))
                        && group.gas().name().equals(row.text(GAS)))
                .findFirst()
                .orElseThrow();
    }

    @Override
    Listing<?> table(Optional<BarnTable> by) {
        return new Listing<>(lines)
                .text("grouping", "grouping", line -> line.group.grouping())
                .text("group", "group", line -> line.group.name())
                .text("gas", "gas", line -> line.group.gas())
                .number("mean_kg_place_yr", "from table 17", 2, Line::mean)
                .number("published_kg_place_yr", "table 16", 1, line -> line.printed.number(MEAN))
                .text("verdict", "verdict", Line::verdict)
                .text("cause", line -> line.printed.text(CAUSE));
    }

    @Override
    void sections(Document report) {
        report.grid(table(Optional.empty()).grid());
        List<String> causes = lines.stream()
                .filter(line -> !line.agrees() && line.printed.has(CAUSE))
                .map(line -> line.printed.text(CAUSE))
                .distinct()
                .toList();
        report.paragraph(lines.stream().filter(Line::agrees).count() + " of " + lines.size()
                + " means agree within the rounding of both tables."
                + (causes.isEmpty()
                        ? ""
                        : " Where the report differs from itself: " + String.join("; ", causes) + "."));
    }

    @Override
    Optional<String> failure() {
        long unexplained = lines.stream()
                .filter(line -> !line.agrees() && !line.printed.has(CAUSE))
                .count();
        return unexplained == 0
                ? Optional.empty()
                : Optional.of("Group means that differ without a known cause: " + unexplained + ".");
    }
}
