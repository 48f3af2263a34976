package org.rumenkit.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.openjdk.jmh.runner.RunnerException;
import org.rumenkit.diet.Diet;
import org.rumenkit.model.Meals;
import org.rumenkit.model.internal.solver.Cows;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs every benchmark and prints one table. It expects the root of the clone as its working directory. */
@Command(
        name = "benchmarks/run",
        description = "Times RumenKit beside its peers. 'benchmarks/run --jmh ARGUMENTS' runs JMH alone.")
public final class Benchmarks implements Callable<Integer> {
    /** Seconds from the start, which leave a quick run time to print and end within 50. */
    private static final double QUICK_DEADLINE = 47;

    private static final double FULL_DEADLINE = 240;

    private enum Format {
        TABLE,
        CSV
    }

    @Option(
            names = "--quick",
            description = "Time the solvers within 50 s, and leave out whole processes, the workbench and JMH.")
    private boolean quick;

    @Option(names = "--format", description = "table (default), or csv without ratios and notes.")
    private Format format = Format.TABLE;

    @SuppressWarnings("UnusedVariable") // Picocli acts on it.
    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    private boolean help;

    private Benchmarks() {}

    /** Runs with the arguments of {@code benchmarks/run}. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println(failure.getMessage());
                    return 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException {
        List<Timing> timings = new ArrayList<>(solvers());
        if (!quick) {
            System.err.println("Timing whole processes, the workbench and JMH; about ten minutes...");
            timings.addAll(WholeProcess.time());
            timings.addAll(Studies.time());
            timings.addAll(Slider.time());
            timings.addAll(Jmh.time());
        }
        Map<String, List<Timing>> cases = new LinkedHashMap<>();
        for (Timing timing : timings) {
            cases.computeIfAbsent(timing.problem(), name -> new ArrayList<>()).add(timing);
        }
        System.out.print(format == Format.CSV ? csv(cases) : table(cases));
        warnOfUnsteady(timings);
        return 0;
    }

    /** A quick run stops at its deadline, whatever is under way, and says so. */
    private List<Timing> solvers() throws InterruptedException {
        Stopwatch watch = quick ? new Stopwatch(0.3, QUICK_DEADLINE) : new Stopwatch(3, FULL_DEADLINE);
        List<Timing> timings = new CopyOnWriteArrayList<>();
        FutureTask<Void> cases = new FutureTask<>(() -> {
            timeSolvers(watch, timings);
            return null;
        });
        new Thread(cases).start();
        try {
            cases.get(quick ? (long) (1e3 * watch.secondsLeft()) : Long.MAX_VALUE, TimeUnit.MILLISECONDS);
        } catch (ExecutionException failure) {
            throw new IllegalStateException(
                    Objects.requireNonNull(failure.getCause()).getMessage(), failure);
        } catch (TimeoutException late) {
            cases.cancel(true);
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroy);
            System.err.println(
                    "The time is up, so the last cases are left out. Run it on an idle machine, or without --quick.");
        }
        return List.copyOf(timings);
    }

    /** The cases that matter most come first, and their peers straight after them. */
    private void timeSolvers(Stopwatch watch, List<Timing> timings) throws IOException, InterruptedException {
        List<Diet> diets = DairyDiets.draw(2 * Cows.MOST);
        List<Diet> inMeals = diets.subList(0, quick ? 5 : 20);
        // CVODE would take half a minute a round for all thousand.
        List<Diet> ofDays = diets.subList(0, quick ? 20 : 100);
        Meals meals = Meals.twiceDaily();
        InProcess java = new InProcess(watch);
        timings.add(java.batch(diets));
        timings.add(java.days(diets.subList(0, 1000), meals));
        timings.add(java.oneAtATime(diets));
        timings.add(java.day(inMeals, meals));
        timings.add(java.hipparchus(diets));
        if (Peers.areInstalled()) {
            // C needs no warm-up, so a few rounds will do.
            double seconds = Math.min(quick ? 0.5 : 5, watch.share());
            for (Timing peer : Peers.time(diets, List.of(inMeals, ofDays), meals, seconds)) {
                timings.add(peer);
                if (peer.solver().startsWith("kinsol")) {
                    timings.add(new Timing("one-diet", peer.solver(), 1, peer.microseconds(), "as in steady"));
                }
            }
        } else {
            System.err.println("CVODE and KINSOL are left out. They need gcc and SUNDIALS 6 or later;"
                    + " on Debian: apt-get install gcc libsundials-dev");
        }
        timings.addAll(java.threads());
        timings.addAll(Optimising.time(watch));
    }

    private static void warnOfUnsteady(List<Timing> timings) {
        List<String> rows = timings.stream()
                .filter(row -> !row.steady())
                .map(row -> row.problem() + "," + row.solver() + "," + row.threads())
                .toList();
        if (!rows.isEmpty()) {
            System.err.println("These times were not steady when their case had to end, so they may be too high: "
                    + String.join("; ", rows));
        }
    }

    private static String csv(Map<String, List<Timing>> cases) {
        StringBuilder text = new StringBuilder("case,solver,threads,us_per_diet\n");
        cases.values().stream()
                .flatMap(List::stream)
                .forEach(row -> text.append(String.format(
                        Locale.ROOT,
                        "%s,%s,%d,%.7g\n",
                        row.problem(),
                        row.solver(),
                        row.threads(),
                        row.microseconds())));
        return text.toString();
    }

    private static String table(Map<String, List<Timing>> cases) {
        String layout = "%-18s %-15s %7s %12s %7s  %s";
        List<String> lines = new ArrayList<>();
        lines.add(layout.formatted("case", "solver", "threads", "us_per_diet", "ratio", "note"));
        for (List<Timing> rows : cases.values()) {
            for (Timing row : rows) {
                String ratio = rounded(row.microseconds() / rows.get(0).microseconds());
                lines.add(layout.formatted(
                                row.problem(),
                                row.solver(),
                                row.threads(),
                                rounded(row.microseconds()),
                                ratio,
                                row.remark())
                        .stripTrailing());
            }
        }
        return String.join("\n", lines) + "\n\nA ratio is the time over that of its case's first row. Java "
                + Runtime.version().feature() + ".\n";
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }
}
