package org.rumenkit.cli.internal.validate;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rumenkit.analysis.Observation;
import org.rumenkit.cli.internal.command.Console;
import org.rumenkit.cli.internal.command.Exit;
import org.rumenkit.cli.internal.command.OutputOptions;
import org.rumenkit.cli.internal.command.Results;
import org.rumenkit.cli.internal.command.Subcommand;
import org.rumenkit.cli.internal.command.Version;
import org.rumenkit.cli.internal.diets.DietRecord;
import org.rumenkit.cli.internal.diets.FeedOptions;
import org.rumenkit.cli.internal.document.Document;
import org.rumenkit.cli.internal.parameters.ParameterOptions;
import org.rumenkit.cli.internal.plot.Plot;
import org.rumenkit.cli.internal.simulate.Simulation;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.model.ParameterSet;
import org.rumenkit.model.RumenModel;
import org.rumenkit.tables.Format;
import org.rumenkit.tables.Output;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;
import org.rumenkit.tables.messages.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Says how wrong the model is. */
@Command(
        description = {
            "Compare predictions with the published Dutch factors and inventory and with reported responses to diet, or with your observations.",
            "Empirical equations and one constant yield stand beside the model on the same rows."
        },
        footer = {
            "",
            "An observations table is a diet table with observed_ before any result column of simulate:",
            "  diet,study,control,feed,dmi_kg_d,nop_mg_kg,observed_ch4_g_d",
            "  basal,first,,grass silage,18,0,400",
            "  treated,first,basal,grass silage,18,60,290",
            "",
            "--output FILE.html writes one page with the tables and plots. docs/validate.md has the rest.",
            "",
            "Examples:",
            "  rumenkit validate --output validation.html",
            "  rumenkit validate --observations examples/synthetic-observations.csv --plot fit.svg",
            "  rumenkit validate --responses --plot responses.svg",
            "  rumenkit validate --rows --format csv",
            "  rumenkit validate --inventory --output lines.csv"
        })
public final class ValidateCommand implements Subcommand {
    @Option(
            names = "--observations",
            paramLabel = "FILE",
            description = "An observations table, or - for standard input. Without it, the Dutch factors.")
    private @Nullable String observations;

    @Mixin
    private ParameterOptions parameterOptions = new ParameterOptions();

    @Mixin
    private FeedOptions feedOptions = new FeedOptions();

    @Option(names = "--rows", description = "In CSV, give each observed value instead of the statistics.")
    private boolean rows;

    @Option(names = "--inventory", description = "Give only the published lines of the inventory beside ours.")
    private boolean inventoryOnly;

    @Option(names = "--responses", description = "Give only the reported responses to diet beside ours.")
    private boolean responsesOnly;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draw observed against predicted.")
    private @Nullable Path plot;

    @Mixin
    private OutputOptions outputOptions = new OutputOptions();

    @Override
    public Exit run(Console console) {
        ParameterSet parameters = parameterOptions.read(console);
        RumenModel model = RumenModel.standard().withParameters(parameters);
        boolean binding = parameters.equals(ParameterSet.standard());
        if (responsesOnly) {
            return runResponses(console, model, binding);
        }
        return inventoryOnly ? runInventory(console, model, binding) : runAll(console, model, binding);
    }

    private Exit runAll(Console console, RumenModel model, boolean binding) {
        Simulation simulation = observations == null ? Simulation.ofBundledDiets() : new Simulation();
        Validation validation = Validation.of(reference(console), model, simulation);
        Optional<ResponseValidation> responses =
                observations == null ? Optional.of(ResponseValidation.of(model)) : Optional.empty();
        Optional<InventoryValidation> inventory =
                observations == null ? Optional.of(InventoryValidation.of(model)) : Optional.empty();
        List<Check> checks = new ArrayList<>(observations == null ? DutchReference.checks(validation) : List.of());
        responses.ifPresent(found -> checks.addAll(found.checks()));
        inventory.ifPresent(found -> checks.addAll(found.checks()));
        String against =
                validation.reference().name() + (inventory.isPresent() ? ", responses to diet and the inventory" : "");
        try (Results results = outputOptions.openResults(console, title(against), validation.parameters());
                Output picture = plot == null ? null : outputOptions.openPicture(plot, console)) {
            draw(picture, Plots.of(validation), validation.parameters());
            if (results.output().format() == Format.TABLE) {
                results.document(title(against), document -> {
                    report(validation, checks, binding, document);
                    responses.ifPresent(found -> report(found, document));
                    inventory.map(InventoryReport::new).ifPresent(lines -> lines.sections(document));
                });
            } else if (results.output().format() == Format.JSON) {
                new Tables(validation, results.output()).json(checks, responses, inventory);
            } else if (rows) {
                new Tables(validation, results.output()).rows();
            } else {
                new Tables(validation, results.output()).statistics();
            }
            List<Diet> diets = validation.reference().observations().stream()
                    .map(Observation::diet)
                    .toList();
            results.inputs(page -> DietRecord.write(diets, model.parameters(), page));
            List<String> failures = new ArrayList<>();
            responses.ifPresent(found -> failures.addAll(found.failures()));
            inventory.ifPresent(found -> failures.addAll(found.failures()));
            if (validation.comparisons().stream().allMatch(each -> each.scores().isEmpty())) {
                failures.add("No observed value could be compared with a prediction.");
            }
            return results.commit(() -> {
                validation.gaps().forEach(console::warn);
                Exit solved = simulation.report(console);
                return verdict(failures, checks, binding, console) == Exit.SUCCESS ? solved : Exit.FAILED;
            });
        }
    }

    private Exit runInventory(Console console, RumenModel model, boolean binding) {
        if (observations != null || rows || plot != null || hasOwnFeeds(console)) {
            throw new BadInputException("--inventory does not go with --observations, --feeds, --rows or --plot."
                    + " Run them one at a time.");
        }
        InventoryValidation inventory = InventoryValidation.of(model);
        String title = title("the Dutch inventory");
        try (Results results = outputOptions.openResults(console, title, inventory.parameters())) {
            if (results.output().format() == Format.TABLE) {
                results.document(title, document -> {
                    document.paragraph("Parameter set: " + inventory.parameters() + ".");
                    Report.checks(document, inventory.checks(), binding);
                    new InventoryReport(inventory).sections(document);
                });
            } else {
                new InventoryReport(inventory).table(results.output());
            }
            return results.commit(() -> verdict(inventory.failures(), inventory.checks(), binding, console));
        }
    }

    private Exit runResponses(Console console, RumenModel model, boolean binding) {
        if (observations != null || rows || inventoryOnly || hasOwnFeeds(console)) {
            throw new BadInputException("--responses does not go with --observations, --feeds, --rows or --inventory."
                    + " Run them one at a time.");
        }
        ResponseValidation responses = ResponseValidation.of(model);
        String title = title("reported responses to diet");
        try (Results results = outputOptions.openResults(console, title, responses.parameters());
                Output picture = plot == null ? null : outputOptions.openPicture(plot, console)) {
            draw(picture, new ResponsePlots(responses).all(), responses.parameters());
            if (results.output().format() == Format.TABLE) {
                results.document(title, document -> {
                    Report.checks(document, responses.checks(), binding);
                    report(responses, document);
                });
            } else {
                new ResponseReport(responses).table(results.output());
            }
            return results.commit(() -> verdict(responses.failures(), responses.checks(), binding, console));
        }
    }

    private static Exit verdict(List<String> failures, List<Check> checks, boolean binding, Console console) {
        failures.forEach(console::error);
        return (!binding || passes(checks, console)) && failures.isEmpty() ? Exit.SUCCESS : Exit.FAILED;
    }

    private boolean hasOwnFeeds(Console console) {
        return !feedOptions.library(console).equals(FeedLibrary.standard());
    }

    private Reference reference(Console console) {
        if (observations != null) {
            FeedLibrary library = feedOptions.library(console);
            TableSource source = console.source(observations);
            return Reference.ofTable(source.name(), ObservationTable.read(source, library, console::warn));
        }
        if (hasOwnFeeds(console)) {
            throw new BadInputException(
                    "--feeds does not change the Dutch series. Add --observations, or leave it out.");
        }
        return DutchReference.load();
    }

    private static String title(String reference) {
        return "RumenKit " + Version.number() + " against " + reference;
    }

    private static void report(Validation validation, List<Check> checks, boolean binding, Document document) {
        Report report = new Report(validation, document);
        report.introduction();
        Report.checks(document, checks, binding);
        document.plots(() -> Plots.of(validation));
        report.statistics();
        report.rows();
        report.key();
    }

    private static void report(ResponseValidation responses, Document document) {
        document.plots(new ResponsePlots(responses)::all);
        new ResponseReport(responses).sections(document);
    }

    private static void draw(@Nullable Output picture, List<Plot> plots, String parameters) {
        if (picture != null) {
            picture.print(Plots.svg(plots, parameters));
            picture.commit();
        }
    }

    private static boolean passes(List<Check> checks, Console console) {
        List<Check> failed = checks.stream().filter(check -> !check.passed()).toList();
        for (Check check : failed) {
            console.error("Check failed: " + check.claim() + ". Found: " + Words.fixed(check.value(), 2) + " "
                    + check.unit() + ".");
        }
        return failed.isEmpty();
    }
}
