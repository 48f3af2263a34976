package org.example;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedLibrary;
import org.rumenkit.files.DietFiles;
import org.rumenkit.inventory.Plugins;
import org.rumenkit.inventory.totals.Scenario;
import org.rumenkit.inventory.totals.ScenarioResult;
import org.rumenkit.inventory.totals.ScenarioRunner;
import org.rumenkit.inventory.totals.Total;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.reports.Remarks;
import org.rumenkit.reports.diets.LabReport;

/** Simulates the diet file that its argument names, and sums the inventory of 2012 in CO2 equivalents. */
public final class DietsAndInventory {
    private DietsAndInventory() {}

    public static void main(String[] arguments) {
        List<Diet> diets = DietFiles.read(Path.of(arguments[0]), FeedLibrary.standard());
        List<Prediction> predictions = RumenModel.standard().simulateAll(diets);
        Remarks remarks = LabReport.of(predictions).write(Path.of("results.csv"));
        remarks.lines().forEach(System.err::println);

        ScenarioRunner runner = ScenarioRunner.of(Plugins.load()).withWarming("AR5");
        ScenarioResult inventory = runner.run(Scenario.of(2012));
        Total total = inventory.equivalents();
        System.out.printf(Locale.ROOT, "%.0f kg CO2e; %s%n", total.kilograms(), total.note());
    }
}
