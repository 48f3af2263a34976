package org.rumenkit.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Prediction;
import org.rumenkit.model.RumenModel;
import org.rumenkit.model.internal.equations.Ration;
import org.rumenkit.model.internal.solver.Period;

/** Compiles and runs the SUNDIALS peers in {@code src/main/c}. */
final class Peers {
    private static final Path SOURCES = Path.of("benchmarks/src/main/c");
    private static final Path WORK = Path.of("benchmarks/target/peers");
    private static final Path PROGRAM = WORK.resolve("peers");
    private static final Path LOG = WORK.resolve("log.txt");

    private Peers() {}

    /** Returns whether there are a C compiler and SUNDIALS. */
    static boolean areInstalled() throws IOException, InterruptedException {
        Files.createDirectories(WORK);
        Files.deleteIfExists(LOG);
        Path probe =
                Files.writeString(WORK.resolve("probe.h"), "#include <cvode/cvode.h>\n#include <kinsol/kinsol.h>\n");
        try {
            return succeeds(List.of("gcc", "-fsyntax-only", probe.toString()));
        } catch (IOException noCompiler) {
            return false;
        }
    }

    /**
     * Returns the peers' times, each for its fastest setting that agrees with RumenKit on all its diets.
     *
     * @param inMeals the diets of the case day, and those of the case days
     */
    static List<Timing> time(List<Diet> steady, List<List<Diet>> inMeals, Meals meals, double seconds)
            throws IOException, InterruptedException {
        compile();
        Path input = Files.writeString(WORK.resolve("diets.txt"), input(steady, inMeals, meals, seconds));
        Path output = WORK.resolve("times.txt");
        // Settings that fail are expected, and so are SUNDIALS' messages about them.
        Process process = new ProcessBuilder(PROGRAM.toString())
                .redirectInput(input.toFile())
                .redirectOutput(output.toFile())
                .redirectError(Redirect.DISCARD)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException("The peers ended with status " + process.exitValue());
        }
        List<Timing> timings = new ArrayList<>();
        for (String line : Files.readAllLines(output)) {
            String[] cells = line.split(";", -1);
            if (cells[2].equals("disagrees")) {
                throw new IllegalStateException(
                        "At no setting does " + cells[1] + " agree with RumenKit on " + cells[0]);
            }
            timings.add(new Timing(cells[0], cells[1], 1, Double.parseDouble(cells[2]), cells[3]));
        }
        return timings;
    }

    /** The two generated files take the longest, so they are compiled at the same time. */
    private static void compile() throws IOException, InterruptedException {
        List<String> gcc = List.of("gcc", "-O3", "-march=native", "-fno-math-errno", "-I" + SOURCES);
        Path floor = Files.writeString(WORK.resolve("floor.c"), Forms.floor());
        Path model = Files.writeString(WORK.resolve("model.c"), Forms.source());
        for (Process compiler : List.of(start(objectOf(gcc, floor)), start(objectOf(gcc, model)))) {
            checkCompiled(compiler.waitFor() == 0);
        }
        List<String> command = new ArrayList<>(gcc);
        command.addAll(List.of("-o", PROGRAM.toString(), floor + ".o", model + ".o"));
        try (Stream<Path> files = Files.list(SOURCES)) {
            files.map(Path::toString).filter(file -> file.endsWith(".c")).forEach(command::add);
        }
        command.addAll(List.of("-lsundials_cvode", "-lsundials_kinsol", "-lm"));
        // From version 7, part of SUNDIALS is a library of its own.
        checkCompiled(succeeds(command) || (command.add("-lsundials_core") && succeeds(command)));
    }

    private static List<String> objectOf(List<String> gcc, Path source) {
        return Stream.concat(gcc.stream(), Stream.of("-c", "-o", source + ".o", source.toString()))
                .toList();
    }

    private static void checkCompiled(boolean compiled) throws IOException {
        if (!compiled) {
            throw new IllegalStateException("The peers do not compile:\n" + Files.readString(LOG));
        }
    }

    private static boolean succeeds(List<String> command) throws IOException, InterruptedException {
        return start(command).waitFor() == 0;
    }

    private static Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        return builder.redirectOutput(Redirect.appendTo(LOG.toFile())).start();
    }

    private static String input(List<Diet> steady, List<List<Diet>> inMeals, Meals meals, double seconds) {
        List<Double> numbers = new ArrayList<>(List.of(seconds));
        List<Period> periods = Period.of(meals);
        numbers.add((double) periods.size());
        periods.forEach(period -> numbers.addAll(List.of(period.from(), period.to(), period.eating())));
        RumenModel model = RumenModel.standard();
        numbers.add((double) steady.size());
        for (Prediction prediction : model.simulateAll(steady)) {
            addDiet(prediction.diet(), numbers);
            Forms.RESULTS.forEach(quantity -> numbers.add(prediction.get(quantity)));
        }
        for (List<Diet> diets : inMeals) {
            numbers.add((double) diets.size());
            for (Diet diet : diets) {
                addDiet(diet, numbers);
                numbers.add(model.day(diet, meals).mean().methane());
            }
        }
        StringJoiner text = new StringJoiner("\n");
        numbers.forEach(number -> text.add(number.toString()));
        return text.toString();
    }

    private static void addDiet(Diet diet, List<Double> numbers) {
        for (double value : Ration.read(diet)) {
            numbers.add(value);
        }
    }
}
