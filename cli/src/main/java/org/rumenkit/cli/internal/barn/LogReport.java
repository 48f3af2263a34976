package org.rumenkit.cli.internal.barn;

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
import org.rumenkit.cli.internal.document.Document;
import org.rumenkit.cli.internal.plot.Plot;
import org.rumenkit.tables.messages.Words;

/** What one barn's log gives. */
record LogReport(String name, Measurement barn, Predictions predictions) implements Findings {
    private static final int YEAR = 12;

    @Override
    public String title() {
        return "Barn emissions from " + (name.equals("-") ? "standard input" : name);
    }

    @Override
    public Listing<?> table(Optional<By> by) {
        LogTables tables = new LogTables(barn, predictions);
        return switch (by.orElse(By.TOTAL)) {
            case YEAR -> tables.periods(barn.period().split(YEAR));
            case MONTH -> tables.periods(barn.period().split(1));
            case DAY -> tables.days();
            case SENSOR -> tables.sensors();
            case VENTILATION -> tables.ventilation();
            default -> tables.periods(List.of(barn.period()));
        };
    }

    @Override
    public List<String> notes() {
        return Stream.concat(barn.notes().stream(), sampleNotes().stream()).toList();
    }

    private List<String> sampleNotes() {
        return Stream.concat(
                        leftOut("their Cook's distance", FieldLine::influential),
                        leftOut("too few readings", FieldLine::uncovered))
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
    public Optional<String> failure() {
        return barn.gases().stream().anyMatch(this::isKnown)
                ? Optional.empty()
                : Optional.of("No day is valid, so there is no emission. --by day gives each day's reason.");
    }

    private boolean isKnown(Gas gas) {
        return barn.period().count(gas, DayStatus.VALID) > 0;
    }

    @Override
    public void addTo(Document report) {
        LogTables tables = new LogTables(barn, predictions);
        Period all = barn.period();
        report.heading("Emission");
        tables.periods(List.of(all)).addTo(report);
        if (all.split(YEAR).size() > 1) {
            tables.periods(all.split(YEAR)).addTo(report);
        }
        if (failure().isEmpty()) {
            report.paragraph(
                    "Each is the mean of the valid days, as a yearly rate. The uncertainty is the worst case for"
                            + " one day; the variation is the days' interquartile range over their median. Mean ventilation: "
                            + Words.fixed(all.mean(BarnDay::ventilationPerAnimal), 0) + " m3 per animal per hour.");
            report.plots(() ->
                    barn.gases().stream().filter(this::isKnown).map(this::plot).toList());
        }
        if (isKnown(Gas.CH4)) {
            addPrediction(report);
        }
        report.heading("Days");
        tables.statuses().addTo(report);
        report.heading("Sensors");
        tables.sensors().addTo(report);
        Stream.of(barn.notes(), sampleNotes())
                .filter(notes -> !notes.isEmpty())
                .forEach(notes -> report.paragraph(String.join(" ", notes)));
        if (isKnown(Gas.NH3)) {
            report.heading("NH3 against ventilation");
            tables.ventilation().addTo(report);
            report.paragraph("kg NH3 per livestock unit per year = slope x 1,000 m3 per animal per hour + intercept."
                    + " Table 15 describes the barns of Schep et al. (2024).");
        }
    }

    private void addPrediction(Document report) {
        double measured = barn.period().emission(Gas.CH4);
        report.heading("Predicted methane, kg per place per year");
        report.table(List.of(
                List.of("gas", "enteric", "pit", "predicted", "measured", "error %"),
                List.of(
                        Gas.CH4.name(),
                        Words.fixed(predicted(Estimate::enteric), 1),
                        Words.fixed(predicted(Estimate::pit), 1),
                        Words.fixed(predicted(Estimate::total), 1),
                        Words.fixed(measured, 1),
                        Words.fixed(100 * (predicted(Estimate::total) / measured - 1), 1))));
        report.paragraph(predictions.basis());
    }

    private double predicted(ToDoubleFunction<Estimate> part) {
        return barn.period().mean(Gas.CH4, day -> predictions.of(day.herd(), part));
    }

    private Plot plot(Gas gas) {
        List<Plot.Series> series = new ArrayList<>();
        series.add(
                Plot.Series.markers("measured", points(day -> day.emission(gas).perPlace())));
        if (gas == Gas.CH4) {
            series.add(Plot.Series.line("predicted", points(predictions::total)));
        }
        return new Plot(gas.name(), "Days since " + barn.period().first(), "kg per place per year", series, false);
    }

    private List<Plot.Point> points(ToDoubleFunction<BarnDay> value) {
        Period all = barn.period();
        return all.days().stream()
                .map(day -> new Plot.Point(
                        (double) ChronoUnit.DAYS.between(all.first(), day.date()),
                        value.applyAsDouble(day),
                        day.date().toString()))
                .toList();
    }
}
