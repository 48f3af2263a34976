package org.rumenkit.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.Quantity;
import org.rumenkit.model.RumenModel;

/** Times the commands that run the model many times over, from the start of the process to its end. */
final class Studies {
    private static final Path WORK = Path.of("benchmarks/target/tables");
    private static final RumenModel MODEL = RumenModel.standard();
    private static final int SAMPLES = 1_000_000;

    /** The solver goes through so many diets again and again, so that its time holds none for a full heap. */
    private static final int DIETS = 40_000;

    private static final int DIETS_PER_STUDY = 4;
    private static final String FITTED = "fibre_hydrolysis,propionate_weight";

    private Studies() {}

    static List<Timing> time() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        int threads = MODEL.threads();
        double sampling = WholeProcess.rumenkit(3, "512m", "uncertainty", "examples/trial.csv", "--samples=" + SAMPLES);
        List<Timing> timings = new ArrayList<>();
        timings.add(new Timing(
                "uncertainty", "rumenkit", threads, sampling / SAMPLES, "a million samples, 512 MB of heap"));
        timings.add(solving().as("uncertainty", "solver-alone", threads, "a million diets, warm"));
        for (int rows : List.of(500, 2_000)) {
            double fitting = WholeProcess.rumenkit(
                    3, "512m", "calibrate", "--observations", observations(rows), "--fit", FITTED);
            String note = "two parameters, " + rows / DIETS_PER_STUDY + " studies";
            timings.add(new Timing("calibrate-" + rows, "rumenkit", threads, fitting / rows, note));
        }
        return timings;
    }

    /** A case gets a share of the stopwatch's time, which here is half a minute to become steady. */
    private static Stopwatch.Reading solving() {
        List<Diet> diets = DairyDiets.draw(DIETS);
        Stopwatch watch = new Stopwatch(3, ManagementFactory.getRuntimeMXBean().getUptime() / 1e3 + 200);
        return watch.time(SAMPLES, () -> {
            double methane = 0;
            for (int done = 0; done < SAMPLES; done += DIETS) {
                methane += MODEL.simulateAll(diets).get(DIETS - 1).methane();
            }
            return methane;
        });
    }

    /** Writes made-up trials: the default set's methane and pH, with seeded errors of 7% and 0.15. */
    private static String observations(int rows) throws IOException {
        Path file = WORK.resolve("observations-" + rows + ".csv");
        Random random = new Random(rows);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("diet,study,feed,dmi_kg_d,observed_ch4_g_d,observed_rumen_ph\n");
            int row = 0;
            for (Prediction prediction : MODEL.simulateAll(DairyDiets.draw(rows))) {
                int study = row++ / DIETS_PER_STUDY;
                double methane = prediction.methane() * (1 + 0.07 * random.nextGaussian());
                double ph = prediction.get(Quantity.RUMEN_PH) + 0.15 * random.nextGaussian();
                for (Diet.Portion portion : prediction.diet().portions()) {
                    out.write(String.format(
                            Locale.ROOT,
                            "%s,study %d,%s,%.2f,%.0f,%.2f\n",
                            prediction.diet().name(),
                            study,
                            portion.feed().name(),
                            portion.intake(),
                            methane,
                            ph));
                }
            }
        }
        return file.toString();
    }
}
