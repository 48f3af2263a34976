package org.rumenkit.reports.barn;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rumenkit.barn.BarnDay;
import org.rumenkit.barn.BarnMethane.Estimate;
import org.rumenkit.barn.DayStatus;
import org.rumenkit.barn.FieldLine;
import org.rumenkit.barn.Gas;
import org.rumenkit.barn.Measurement;
import org.rumenkit.barn.Period;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.document.Chart;
import org.rumenkit.reports.document.Document;
import org.rumenkit.reports.document.Grid;
import org.rumenkit.reports.document.Listing;
import org.rumenkit.tables.messages.Words;

/** What one barn's log gives. */
final class LogReport extends BarnReport {
    private static final int YEAR = 12;

    private final Measurement barn;

    LogReport(String name, Measurement barn, RumenModel model) {
        super("Barn emissions from " + name, model);
        this.barn = barn;
    }

    @Override
    Listing<?> table(Optional<BarnTable> by) {
        LogTables tables = new LogTables(barn, predictions);
        return switch (by.orElse(BarnTable.TOTAL)) {
            case YEAR -> tables.periods(barn.period().split(YEAR));
            case MONTH -> tables.periods(barn.period().split(1));
            case DAY -> tables.days();
            case SENSOR -> tables.sensors();
            case VENTILATION -> tables.ventilation();
            default -> tables.periods(List.of(barn.period()));
        };
    }

    @Override
    List<String> notes() {
        return Stream.concat(barn.notes().stream(), sampleNotes().stream()).toList();
    }

    @Override
    List<String> advice() {
        List<String> drifting = barn.fieldLines().stream()
                .filter(line -> !followsDrift(line) && Double.isFinite(line.drift()))
                .map(FieldLine::sensor)
                .distinct()
                .toList();
        return drifting.isEmpty()
                ? List.of()
                : List.of("The samples show drift in " + Words.list(drifting)
                        + ". One field line corrects only its mean; --correct-drift follows it through time.");
    }

    private static boolean followsDrift(FieldLine line) {
        return line.method() == FieldLine.Method.DRIFT;
    }

    private List<String> deadNotes() {
        List<String> hours = barn.gases().stream()
                .filter(gas -> barn.period().deadHours(gas) > 0)
                .map(gas -> Words.fixed(barn.period().deadHours(gas), 1) + " h of " + gas)
                .toList();
        return hours.isEmpty() ? List.of() : List.of("Left out for a dead sensor: " + Words.list(hours) + ".");
    }

    private List<String> sampleNotes() {
        return Stream.of(
                        leftOut("their Cook's distance", line -> followsDrift(line) ? List.of() : line.influential()),
                        leftOut(
                                "lying far from the drift",
                                line -> followsDrift(line) ? line.influential() : List.of()),
                        leftOut("too few readings", FieldLine::uncovered))
                .flatMap(Function.identity())
                .toList();
    }

    private Stream<String> leftOut(String reason, Function<FieldLine, List<Integer>> rows) {
        String samples = barn.fieldLines().stream()
                .filter(line -> !rows.apply(line).isEmpty())
                .map(line -> line.sensor() + " in row " + LogTables.rows(rows.apply(line)))
                .collect(Collectors.joining("; "));
        return samples.isEmpty() ? Stream.empty() : Stream.of("Samples left out for " + reason + ": " + samples + ".");
    }

    @Override
    Optional<String> failure() {
        return barn.gases().stream().anyMatch(this::isKnown)
                ? Optional.empty()
                : Optional.of("No day is valid, so there is no emission. --by day gives each day's reason.");
    }

    private boolean isKnown(Gas gas) {
        return barn.period().count(gas, DayStatus.VALID) > 0;
    }

    @Override
    void sections(Document report) {
        LogTables tables = new LogTables(barn, predictions);
        Period all = barn.period();
        report.heading("Emission");
        report.grid(tables.periods(List.of(all)).grid());
        if (all.split(YEAR).size() > 1) {
            report.grid(tables.periods(all.split(YEAR)).grid());
        }
        if (failure().isEmpty()) {
            report.paragraph(
                    "Each is the mean of the valid days, as a yearly rate. The uncertainty is the worst case for"
                            + " one day; the variation is the days' interquartile range over their median. Low and high"
                            + " add the uncertainty to what the samples leave open. Mean ventilation: "
                            + Words.fixed(all.mean(BarnDay::ventilationPerAnimal), 0) + " m3 per animal per hour.");
            report.charts(() ->
                    barn.gases().stream().filter(this::isKnown).map(this::plot).toList());
        }
        if (isKnown(Gas.CH4)) {
            addPrediction(report);
        }
        report.heading("Days");
        report.grid(tables.statuses().grid());
        deadNotes().forEach(report::paragraph);
        report.heading("Sensors");
        report.grid(tables.sensors().grid());
        Stream.of(barn.notes(), sampleNotes(), advice())
                .filter(notes -> !notes.isEmpty())
                .forEach(notes -> report.paragraph(String.join(" ", notes)));
        if (isKnown(Gas.NH3)) {
            report.heading("NH3 against ventilation");
            report.grid(tables.ventilation().grid());
            report.paragraph("kg NH3 per livestock unit per year = slope x 1,000 m3 per animal per hour + intercept."
                    + " Table 15 describes the barns of Schep et al. (2024).");
        }
    }

    private void addPrediction(Document report) {
        double measured = barn.period().emission(Gas.CH4);
        report.heading("Predicted methane, kg per place per year");
        report.grid(Grid.of(List.of(
                List.of("gas", "enteric", "pit", "predicted", "measured", "error %"),
                List.of(
                        Gas.CH4.name(),
                        Words.fixed(predicted(Estimate::enteric), 1),
                        Words.fixed(predicted(Estimate::pit), 1),
                        Words.fixed(predicted(Estimate::total), 1),
                        Words.fixed(measured, 1),
                        Words.fixed(100 * (predicted(Estimate::total) / measured - 1), 1)))));
        report.paragraph(predictions.basis());
    }

    private double predicted(ToDoubleFunction<Estimate> part) {
        return barn.period().mean(Gas.CH4, day -> predictions.of(day.herd(), part));
    }

    private Chart.Lines plot(Gas gas) {
        List<Chart.Series> series = new ArrayList<>();
        series.add(
                Chart.Series.markers("measured", points(day -> day.emission(gas).perPlace())));
        if (gas == Gas.CH4) {
            series.add(Chart.Series.line("predicted", points(predictions::total)));
        }
        return new Chart.Lines(gas.name(), "Days since " + barn.period().first(), "kg per place per year", series);
    }

    private List<Chart.Point> points(ToDoubleFunction<BarnDay> value) {
        Period all = barn.period();
        return all.days().stream()
                .map(day -> new Chart.Point(
                        (double) ChronoUnit.DAYS.between(all.first(), day.date()),
                        value.applyAsDouble(day),
                        day.date().toString()))
                .toList();
    }
}
