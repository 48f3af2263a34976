package org.rumenkit.workbench;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.factors.DairyData;
import org.rumenkit.files.DietFiles;
import org.rumenkit.files.MealPattern;
import org.rumenkit.files.MealPlan;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.totals.Dimension;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Report;
import org.rumenkit.reports.Sampling;
import org.rumenkit.reports.day.DayDetail;
import org.rumenkit.reports.day.DayReport;
import org.rumenkit.reports.diets.LabReport;
import org.rumenkit.reports.experiments.UncertaintyReport;
import org.rumenkit.reports.factors.FactorReport;
import org.rumenkit.reports.inventory.InventoryReport;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.BadInputException;

/** One call of the API: its options and its table, and the answer that each route gives. It never reads a file. */
final class Request {
    private final Query query;
    private final byte[] body;
    private final Supplier<Plugins> plugins;
    private final List<String> warnings = new ArrayList<>();

    Request(Query query, byte[] body, Supplier<Plugins> plugins) {
        this.query = query;
        this.body = body;
        this.plugins = plugins;
    }

    Reply simulate() {
        RumenModel model = query.model();
        boolean measured = query.isOn("measured");
        List<Diet> diets = diets();
        return Reply.of(LabReport.of(model, diets), warnings, measured ? MeasuredFigures.of(diets, model) : null);
    }

    /** The option meals names a pattern, or is itself a table. */
    Reply day() {
        String meals = query.text("meals").orElse(MealPattern.TWICE_DAILY.word());
        MealPlan plan = MealPlan.find(
                meals,
                table -> {
                    if (!table.contains("\n")) {
                        throw new BadInputException("The workbench reads no files. Send the table itself.");
                    }
                    return upload("meals", table.getBytes(StandardCharsets.UTF_8));
                },
                warnings::add);
        DayDetail detail =
                DayDetail.of(query.isOn("summary"), query.text("step").orElse(null));
        return reply(DayReport.repeating(query.model(), diets(), plan, detail));
    }

    Reply uncertainty() {
        Sampling sampling =
                Sampling.of(query.model()).withSamples(query.number("samples").orElse(Sampling.USUAL_SAMPLES));
        OptionalInt seed = query.number("seed");
        return reply(UncertaintyReport.of(
                seed.isPresent() ? sampling.withSeed(seed.getAsInt()) : sampling, diets(), List.of()));
    }

    Reply read() {
        return Reply.of(LoadedDiets.read(upload("diets", body), query.reading()));
    }

    Reply factors() {
        return reply(FactorReport.of(DairyData.bundled(), query.model(), query.number("year")));
    }

    Reply inventory() {
        return reply(InventoryReport.of(run()));
    }

    Reply explain() {
        Map<Dimension, String> labels = new EnumMap<>(Dimension.class);
        for (Dimension dimension :
                List.of(Dimension.SUBSTANCE, Dimension.CATEGORY, Dimension.STAGE, Dimension.REGION)) {
            query.text(dimension.word()).ifPresent(name -> labels.put(dimension, name));
        }
        return reply(InventoryReport.derivation(run(), labels, query.number("line"), Integer.MAX_VALUE));
    }

    private ScenarioResult run() {
        int year = query.number("year")
                .orElseThrow(() -> new BadInputException("The option year is missing. Add it, as in ?year=2012."));
        return ScenarioRunner.of(plugins.get()).withService(query.model()).run(Scenario.of(year));
    }

    private List<Diet> diets() {
        return DietFiles.read(upload("diets", body), FeedLibrary.standard(), warnings::add);
    }

    private static TableSource upload(String name, byte[] table) {
        return TableSource.upload(name, new ByteArrayInputStream(table));
    }

    private Reply reply(Report report) {
        return Reply.of(report, warnings, null);
    }
}
