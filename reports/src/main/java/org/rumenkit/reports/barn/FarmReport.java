package org.rumenkit.reports.barn;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.rumenkit.barn.BarnMethane.Estimate;
import org.rumenkit.barn.FarmTable;
import org.rumenkit.barn.FarmTable.Farm;
import org.rumenkit.barn.FarmTable.Group;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.messages.Words;

/** Farms beside their predicted methane, and beside the best of their group. */
final class FarmReport extends BarnReport {
    private record Member(Group group, String farm, double emission) {}

    private final FarmTable input;

    FarmReport(String title, FarmTable input, RumenModel model) {
        super(title, model);
        this.input = input;
    }

    @Override
    Listing<?> table(Optional<BarnTable> by) {
        return switch (by.orElse(hasHerds() ? BarnTable.FARM : BarnTable.BENCHMARK)) {
            case GROUP -> groups();
            case BENCHMARK -> members();
            default -> farms();
        };
    }

    private boolean hasHerds() {
        return input.farms().stream().anyMatch(farm -> farm.herd().isPresent());
    }

    @Override
    void sections(Document report) {
        if (hasHerds()) {
            report.heading("Methane, kg per place per year");
            report.grid(farms().grid());
            addErrors(report);
            report.paragraph(predictions.basis());
        }
        if (!input.groups().isEmpty()) {
            report.heading("Groups, kg per place per year");
            report.grid(groups().grid());
            report.paragraph(
                    "The gap is how far the highest farm must fall to equal the best. --by benchmark gives it for every farm.");
        }
    }

    private void addErrors(Document report) {
        List<Farm> paired = input.farms().stream()
                .filter(farm -> Double.isFinite(error(farm)))
                .toList();
        if (paired.isEmpty()) {
            return;
        }
        double measured = mean(paired, Farm::methane);
        double square = mean(paired, farm -> Math.pow(predicted(farm) - farm.methane(), 2));
        double spread = mean(paired, farm -> Math.pow(measured - farm.methane(), 2));
        report.grid(Grid.of(List.of(
                List.of("farms", "measured", "predicted", "bias %", "mean absolute error %", "RMSE %", "spread %"),
                List.of(
                        Integer.toString(paired.size()),
                        Words.fixed(measured, 1),
                        Words.fixed(mean(paired, this::predicted), 1),
                        Words.fixed(100 * (mean(paired, this::predicted) / measured - 1), 1),
                        Words.fixed(mean(paired, farm -> Math.abs(error(farm))), 1),
                        Words.fixed(100 * Math.sqrt(square) / measured, 1),
                        Words.fixed(100 * Math.sqrt(spread) / measured, 1)))));
        report.paragraph("The spread is the RMSE of giving every farm the measured mean.");
        List<Chart.Point> points = paired.stream()
                .map(farm -> new Chart.Point(farm.methane(), predicted(farm), farm.name()))
                .toList();
        Chart.Lines plot = new Chart.Lines(
                        "Methane",
                        "Measured, kg per place per year",
                        "Predicted, kg per place per year",
                        List.of(Chart.Series.markers("", points)))
                .withOneToOne();
        report.charts(() -> List.of(plot));
    }

    private static double mean(List<Farm> farms, ToDoubleFunction<Farm> value) {
        return farms.stream().mapToDouble(value).average().orElseThrow();
    }

    private double predicted(Farm farm) {
        return predictions.of(farm.herd(), Estimate::total);
    }

    private double error(Farm farm) {
        return 100 * (predicted(farm) / farm.methane() - 1);
    }

    private Listing<?> farms() {
        return new Listing<>(input.farms())
                .text("farm", "farm", Farm::name)
                .number("dmi_kg_d", "intake kg DM/d", 1, farm -> predictions.of(farm.herd(), Estimate::intake))
                .number("enteric_ch4_kg_place_yr", "enteric", 0, farm -> predictions.of(farm.herd(), Estimate::enteric))
                .number("pit_ch4_kg_place_yr", "pit", 0, farm -> predictions.of(farm.herd(), Estimate::pit))
                .number("predicted_ch4_kg_place_yr", "predicted", 0, this::predicted)
                .number("observed_ch4_kg_place_yr", "measured", 0, Farm::methane)
                .number("error_pct", "error %", 0, this::error)
                .number("observed_nh3_kg_place_yr", 1, Farm::ammonia);
    }

    private Listing<?> groups() {
        return new Listing<>(input.groups())
                .text("grouping", "grouping", Group::grouping)
                .text("group", "group", Group::name)
                .text("gas", "gas", Group::gas)
                .number(
                        "farms",
                        "farms",
                        0,
                        group -> group.benchmark().emissions().size())
                .number(
                        "mean_kg_place_yr",
                        "mean",
                        1,
                        group -> group.benchmark().statistics().getAverage())
                .number(
                        "lowest_kg_place_yr",
                        "lowest",
                        1,
                        group -> group.benchmark().statistics().getMin())
                .number(
                        "highest_kg_place_yr",
                        "highest",
                        1,
                        group -> group.benchmark().statistics().getMax())
                .text("best_farm", "best farm", group -> group.benchmark().best())
                .number(
                        "gap_pct",
                        "gap %",
                        0,
                        group -> group.benchmark().reduction(group.benchmark().worst()));
    }

    private Listing<?> members() {
        List<Member> members = input.groups().stream()
                .flatMap(group -> group.benchmark().emissions().entrySet().stream()
                        .map(farm -> new Member(group, farm.getKey(), farm.getValue())))
                .toList();
        return new Listing<>(members)
                .text("grouping", member -> member.group.grouping())
                .text("group", member -> member.group.name())
                .text("gas", member -> member.group.gas())
                .text("farm", Member::farm)
                .number("emission_kg_place_yr", 1, Member::emission)
                .text("best_farm", member -> member.group.benchmark().best())
                .number("gap_pct", 0, member -> member.group.benchmark().reduction(member.farm));
    }
}
