package org.rumenkit.cli.internal.commands;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.cli.internal.console.Exit;
import org.rumenkit.cli.internal.options.DietOptions;
import org.rumenkit.cli.internal.options.OutputOptions;
import org.rumenkit.cli.internal.options.ParameterOptions;
import org.rumenkit.cli.internal.options.ThreadOptions;
import org.rumenkit.diet.Diet;
import org.rumenkit.files.MealPattern;
import org.rumenkit.files.MealPlan;
import org.rumenkit.files.MeasuredCurves;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.day.DayDetail;
import org.rumenkit.reports.day.DayReport;
import org.rumenkit.tables.messages.BadInputException;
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
    private static final int USUAL_DAYS = 14;

    @Mixin
    private DietOptions dietOptions = new DietOptions();

    @Option(
            names = "--meals",
            paramLabel = "FILE_OR_PATTERN",
            description = "A meals table, or one of constant, twice-daily (the default) and free-access.")
    private String meals = MealPattern.TWICE_DAILY.word();

    @Option(
            names = "--step",
            paramLabel = "HOURS",
            description = "The time between rows, such as 0.5 or 0:10. Without it: 0.25, and 1 in a report.")
    private @Nullable String step;

    @Option(
            names = "--from",
            paramLabel = "DIET",
            description = "Follow a cow that is used to this diet of the table, after a change to each other one.")
    private @Nullable String from;

    @Option(names = "--days", paramLabel = "N", description = "How many days to follow with --from (default: 14).")
    private @Nullable Integer days;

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

    @Override
    public Exit run(Console console) {
        if (observed != null && (from != null || summary || step != null)) {
            throw new BadInputException("--observed does not go with --from, --summary or --step. Leave one out.");
        } else if (days != null && from == null) {
            throw new BadInputException("--days counts from a change of diet. Name the old diet with --from.");
        }
        DayReport report = report(console);
        if (plot != null && report.size() > DayReport.MOST_DRAWN) {
            throw new BadInputException("--plot draws at most " + DayReport.MOST_DRAWN + " diets, and there are "
                    + report.size() + ". Split the table, or leave --plot out.");
        }
        return outputOptions.write(report, plot, () -> report, console);
    }

    private DayReport report(Console console) {
        RumenModel model = parameterOptions.model(console).withThreads(threads.count());
        List<Diet> diets = dietOptions.read(console);
        MealPlan plan = MealPlan.find(meals, console::source, console::warn);
        if (observed != null) {
            return DayReport.compared(
                    model, diets, plan, MeasuredCurves.read(console.source(observed), diets, console::warn));
        }
        DayDetail detail = DayDetail.of(summary, step);
        return from == null
                ? DayReport.repeating(model, diets, plan, detail)
                : DayReport.adapting(model, diets, plan, detail, from, days == null ? USUAL_DAYS : days);
    }
}
