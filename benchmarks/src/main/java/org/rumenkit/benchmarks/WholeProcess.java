package org.rumenkit.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.rumenkit.diet.Diet;
import org.rumenkit.diet.FeedProperty;

/** Times commands from the start of the process to its end, each beside a plain Java program. */
final class WholeProcess {
    private static final Path WORK = Path.of("benchmarks/target/tables");
    private static final int CORES = Runtime.getRuntime().availableProcessors();
    private static final String RESULTS = WORK.resolve("results.csv").toString();
    private static final String FOUR_COLUMNS = "ch4_g_d,ef_kg_yr,ym_pct,ch4_g_kg_dmi";
    private static final int MILLION = 1_000_000;
    private static final List<FeedProperty> ANALYSIS = List.of(
            FeedProperty.ASH,
            FeedProperty.CRUDE_PROTEIN,
            FeedProperty.FAT,
            FeedProperty.NDF,
            FeedProperty.STARCH,
            FeedProperty.SUGAR);

    private WholeProcess() {}

    static List<Timing> time() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        String one = diets(1);
        List<Timing> timings = new ArrayList<>();
        timings.add(new Timing("start-up", "rumenkit", CORES, rumenkit(10, "1g", "simulate", one), "one diet"));
        timings.add(new Timing("start-up", "commons-csv", 1, copy(10, one), "copies that table"));
        timings.addAll(allColumns("csv-100000", diets(100_000), 100_000));
        String byAnalysis = diets(MILLION);
        timings.addAll(allColumns("csv-1000000", byAnalysis, MILLION));
        timings.addAll(fourColumns("columns-1000000", byAnalysis));
        String byFeed = dietsByFeed();
        timings.addAll(allColumns("csv-by-feed", byFeed, MILLION));
        timings.addAll(fourColumns("columns-by-feed", byFeed));
        timings.addAll(BarnLog.time(WORK));
        return timings;
    }

    private static List<Timing> allColumns(String name, String input, int diets)
            throws IOException, InterruptedException {
        double time = rumenkit(3, "1g", "simulate", input, "--output", RESULTS);
        return List.of(
                new Timing(name, "rumenkit", CORES, time / diets, "1 GB of heap"),
                new Timing(name, "commons-csv", 1, copy(3, input, RESULTS) / diets, "copies input and output"));
    }

    private static List<Timing> fourColumns(String name, String input) throws IOException, InterruptedException {
        double time = rumenkit(3, "512m", "simulate", input, "--columns", FOUR_COLUMNS, "--output", RESULTS);
        return List.of(
                new Timing(name, "rumenkit", CORES, time / MILLION, "four result columns, 512 MB of heap"),
                new Timing(name, "commons-csv", 1, copy(3, input) / MILLION, "copies the input alone"));
    }

    /** A million diets with a row for each of their four feeds. */
    private static String dietsByFeed() throws IOException {
        Path file = WORK.resolve("diets-by-feed.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("diet,feed,dmi_kg_d\n");
            for (Diet diet : DairyDiets.draw(MILLION)) {
                for (Diet.Portion portion : diet.portions()) {
                    out.write(diet.name() + "," + portion.feed().name() + ","
                            + Math.round(100 * portion.intake()) / 100.0 + "\n");
                }
            }
        }
        return file.toString();
    }

    private static String diets(int count) throws IOException {
        Path file = WORK.resolve("diets-" + count + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("diet,dmi_kg_d,ash_g_kg,cp_g_kg,fat_g_kg,ndf_g_kg,starch_g_kg,sugar_g_kg\n");
            for (Diet diet : DairyDiets.draw(count)) {
                out.write(String.format(Locale.ROOT, "%s,%.2f", diet.name(), diet.intake()));
                for (FeedProperty property : ANALYSIS) {
                    out.write("," + Math.floor(10 * diet.content(property)) / 10);
                }
                out.write("\n");
            }
        }
        return file.toString();
    }

    static double rumenkit(int runs, String heap, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder("./rumenkit");
        process.command().addAll(List.of(arguments));
        process.environment().put("JAVA_OPTS", "-Xmx" + heap);
        return fastest(runs, process);
    }

    static double copy(int runs, String... tables) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder process = new ProcessBuilder(
                java, "-Xmx1g", "-cp", System.getProperty("java.class.path"), CsvCopy.class.getName());
        process.command().addAll(List.of(tables));
        return fastest(runs, process);
    }

    private static double fastest(int runs, ProcessBuilder process) throws IOException, InterruptedException {
        Path log = WORK.resolve("log.txt");
        process.redirectOutput(Redirect.DISCARD).redirectError(log.toFile());
        long best = Long.MAX_VALUE;
        for (int run = 0; run < runs; run++) {
            long start = System.nanoTime();
            if (process.start().waitFor() != 0) {
                throw new IllegalStateException(process.command() + " failed:\n" + Files.readString(log));
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        return best / 1e3;
    }
}
