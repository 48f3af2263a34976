package org.rumenkit.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rumenkit.analysis.Observation;
import org.rumenkit.cli.internal.console.Console;
import org.rumenkit.files.ModelNames;
import org.rumenkit.files.ObservationFile;
import org.rumenkit.model.Quantity;
import org.rumenkit.reports.calibration.ObservationChoice;
import org.rumenkit.reports.reference.DutchSeries;
import org.rumenkit.reports.reference.ReportedResponses;
import org.rumenkit.reports.reference.Response;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose what is fitted to. */
public final class FitDataOptions {
    private static final Pattern YEARS = Pattern.compile("(\\d{4})-(\\d{4})");

    @Option(names = "--observations", paramLabel = "FILE", description = "A diet table with observed_ columns.")
    private @Nullable String file;

    @Option(
            names = "--years",
            paramLabel = "FROM-TO",
            description = "Instead, the published Dutch emission factors of these years, within 1990-2012.")
    private @Nullable String years;

    @Option(names = "--controls", description = "Leave out the diets that name another diet as their control.")
    private boolean controlsOnly;

    @Option(
            names = "--quantities",
            paramLabel = "COLUMN",
            split = ",",
            description = "Fit only these results, such as ch4_g_d. Default: all that were observed.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--only", paramLabel = "TEXT", description = "Keep the treatments whose name has this text in it.")
    private String only = "";

    @Option(names = "--by-diet", description = "Leave out one diet at a time, not one study.")
    private boolean byDiet;

    @Option(
            names = "--responses",
            description = "Also fit the reported responses to diet that 'rumenkit validate --responses' marks fitted.")
    private boolean responses;

    @Mixin
    private FeedOptions feedOptions = new FeedOptions();

    public List<Observation> read(Console console) {
        if ((file == null) == (years == null)) {
            throw new BadInputException("Say what to fit to: either --observations FILE or --years FROM-TO.");
        }
        List<Observation> all = file == null
                ? dutch(String.valueOf(years))
                : ObservationFile.read(console.source(file), feedOptions.library(console), console::warn);
        List<Quantity> wanted = columns.stream().map(FitDataOptions::quantity).toList();
        if (wanted.isEmpty()) {
            // The series' Ym and gross energy would count its emission factor again.
            wanted = file == null ? List.of(Quantity.EMISSION_FACTOR) : List.of(Quantity.values());
        }
        return new ObservationChoice(wanted, controlsOnly, only, byDiet).among(all);
    }

    public List<Response> responses() {
        return responses ? ReportedResponses.fitted() : List.of();
    }

    /** Returns what the data are, for the source of the fitted parameters. */
    public String description() {
        return observed() + (responses ? ", and the reported responses" : "");
    }

    private String observed() {
        if (file == null) {
            return "Dutch dairy emission factors " + years + ", Van Bruggen et al. (2014), table B3.4";
        }
        String name = file.equals("-")
                ? "standard input"
                : String.valueOf(Path.of(file).getFileName());
        return controlsOnly ? "the controls in " + name : name;
    }

    public static Quantity quantity(String column) {
        return ModelNames.result(column.replaceFirst("^observed_", ""));
    }

    private static List<Observation> dutch(String years) {
        Matcher span = YEARS.matcher(years);
        int first = span.matches() ? Integer.parseInt(span.group(1)) : 0;
        int last = span.matches() ? Integer.parseInt(span.group(2)) : 0;
        if (first < 1990 || last > 2012 || first > last) {
            throw new BadInputException(
                    "--years " + Words.quote(years) + " is no span within 1990-2012. Write it like 1990-2003.");
        }
        return DutchSeries.observations(first, last);
    }
}
