package org.rumenkit.cli.internal.day;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Results;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.cli.internal.command.ThreadOptions;
import org.rumenkit.cli.internal.command.Version;
import org.rumenkit.cli.internal.diets.DietOptions;
import org.rumenkit.cli.internal.diets.DietRecord;
import org.rumenkit.cli.internal.parameters.ParameterOptions;
import org.rumenkit.cli.internal.plot.Chart;
import org.rumenkit.cli.internal.plot.Plot;
import org.rumenkit.cli.internal.plot.Svg;
import org.rumenkit.cli.internal.text.Sheet;
import org.rumenkit.cli.internal.text.Text;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Follows a cow fed in meals through the day. */
@Command(
        description = {
            "Follow methane, hydrogen, pH, VFA and ammonia through the day of a cow fed in meals.",
            "Up to four diets give a report, and more a table of totals. csv and json hold the curves."
        },
        footer = {
            "",
            "A meals table has a row for each period of eating, and may have a column diet:",
            "  start_h,end_h,share_pct",
            "  06:30,09:00,60",
            "  17:00,19:30,40",
            "",
            "Examples:",
            "  rumenkit day examples/nl-2012.csv --meals free-access",
            "  rumenkit day examples/nl-2012.csv --meals examples/meals.csv --output day.csv --plot day.svg",
            "  rumenkit day examples/tutorial.csv --from control --days 7"
        })
public final class DayCommand implements Subcommand {
    private static final int QUARTERS = 96;
    private static final int MOST_PLOTTED = 12;

    @Mixin
    private DietOptions dietOptions = new DietOptions();

    @Mixin
    private DayOptions options = new DayOptions();

    @Option(names = "--summary", description = "Give each day's totals, lowest pH and hours under pH 5.8, not curves.")
    private boolean summary;

    @Option(
            names = "--observed",
            paramLabel = "FILE",
            description = "Compare with measured curves: a table of diet, time_h and columns such as observed_ch4_g_h.")
    private @Nullable String observed;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draw the curves.")
    private @Nullable Path plot;

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    private final DayNotices notices = new DayNotices();
    private boolean drawing;

    @Override
    public Exit run(Console console) {
        RumenModel model = RumenModel.standard().withParameters(parameterOptions.read(console));
        DayRuns runs = new DayRuns(model, threads.count());
        List<Diet> diets = dietOptions.read(console);
        Optional<Diet> before = options.before(diets);
        refuseClashes(before.isPresent());
        MealPlan plan = options.meals(console);
        MeasuredCurves measured =
                observed == null ? null : MeasuredCurves.read(console.source(observed), diets, console::warn);
        List<Feeding> feedings = chosen(diets, plan, before, measured, console);
        String basis = "Meals: " + plan.name() + ". Parameter set: "
                + model.parameters().name() + ".";
        try (Results results = outputOptions.openResults(
                        console, "A cow fed in meals", model.parameters().name());
                Output picture = plot == null ? null : outputOptions.openPicture(plot, console)) {
            Output output = results.output();
            drawing = plot != null || (results.isPage() && feedings.size() <= MOST_PLOTTED);
            List<Plot> plots;
            if (measured != null) {
                plots = compare(runs, feedings, measured, output);
            } else if (before.isPresent()) {
                plots = adapt(runs, before.get(), feedings, plan, output);
            } else {
                plots = repeat(runs, feedings, plan, results);
            }
            if (output.format() == Format.TABLE) {
                output.print("\n" + Text.wrap(basis, 0, 0));
            }
            if (picture != null && !plots.isEmpty()) {
                picture.print(Svg.of(plots, "RumenKit " + Version.number() + ". " + basis));
                picture.commit();
            }
            List<Chart.Span> meals = before.isPresent() ? List.of() : DayPlots.meals(feedings);
            results.charts(() -> plots.stream().map(one -> one.chart(meals)).toList());
            results.inputs(page -> DayReport.meals(feedings, !meals.isEmpty() && drawing, page));
            results.inputs(page -> DietRecord.write(diets, model.parameters(), page));
            console.log("Integrated the days of {} diets", feedings.size());
            return results.commit(() -> notices.report(console));
        }
    }

    private void refuseClashes(boolean adapting) {
        if (observed != null && (adapting || summary || options.hasStep())) {
            throw new BadInputException("--observed does not go with --from, --summary or --step. Leave one out.");
        }
        if (summary && options.hasStep()) {
            throw new BadInputException("--summary gives a row for each day, and so has no --step. Leave one out.");
        }
    }

    /** Returns the feedings that the options ask about. */
    private List<Feeding> chosen(
            List<Diet> diets,
            MealPlan plan,
            Optional<Diet> before,
            @Nullable MeasuredCurves measured,
            Console console) {
        Predicate<Diet> wanted = measured == null
                ? diet -> before.filter(old -> old.name().equals(diet.name())).isEmpty()
                : diet -> !measured.of(diet.name()).isEmpty();
        List<Feeding> feedings = plan.feed(diets, wanted, console::warn);
        if (plot != null && feedings.size() > MOST_PLOTTED) {
            throw new BadInputException("--plot draws at most " + MOST_PLOTTED + " diets, and there are "
                    + feedings.size() + ". Split the table, or leave --plot out.");
        }
        return feedings;
    }

    private List<Plot> repeat(DayRuns runs, List<Feeding> feedings, MealPlan plan, Results results) {
        Output output = results.output();
        if (output.format() == Format.TABLE && feedings.size() <= Sheet.MOST_CASES) {
            List<DayResult> solved = new ArrayList<>();
            runs.repeating(feedings, summary ? 0 : options.moments(24), day -> {
                notices.add(day);
                if (day.isSolved()) {
                    solved.add(day);
                }
            });
            if (!solved.isEmpty()) {
                results.print(new DayReport(solved));
            }
        } else {
            DayTable table = new DayTable(output, givesTotals(output), false, plan.name());
            runs.repeating(feedings, options.moments(QUARTERS), day -> {
                notices.add(day);
                table.add(day.diet(), day);
            });
        }
        Map<String, List<DayResult>> drawn = new LinkedHashMap<>();
        if (drawing) {
            // A smooth line needs more moments than a report has rows.
            runs.repeating(feedings, 3 * QUARTERS, day -> drawn.put(day.diet(), List.of(day)));
        }
        return drawing ? DayPlots.of(drawn) : List.of();
    }

    private List<Plot> adapt(DayRuns runs, Diet before, List<Feeding> feedings, MealPlan plan, Output output) {
        int count = options.days();
        int moments = options.moments(QUARTERS);
        DayTable table = new DayTable(output, givesTotals(output), true, plan.name());
        Map<String, List<DayResult>> drawn = new LinkedHashMap<>();
        for (Feeding feeding : feedings) {
            List<DayResult> days = runs.adapting(before, feeding, count, moments);
            days.forEach(notices::add);
            days.forEach(day -> table.add(feeding.diet().name(), day));
            if (drawing) {
                drawn.put(feeding.diet().name(), days);
            }
        }
        if (output.format() == Format.TABLE) {
            output.print("\n" + Text.wrap("Day 0 is the last on " + Words.quote(before.name()) + ".", 0, 0));
        }
        return drawing ? DayPlots.of(drawn) : List.of();
    }

    private List<Plot> compare(DayRuns runs, List<Feeding> feedings, MeasuredCurves measured, Output output) {
        List<ComparedDay> days = new ArrayList<>();
        runs.comparing(feedings, measured, drawing ? 3 * QUARTERS : 0, days::add);
        days.forEach(day -> notices.add(day.day()));
        MatchTable.write(days, output);
        return drawing ? DayPlots.compared(days) : List.of();
    }

    /** People get totals in place of a long table, unless they ask for a step. */
    private boolean givesTotals(Output output) {
        return summary || (output.format() == Format.TABLE && !options.hasStep());
    }
}
