package org.rumenkit.inventory.totals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.rumenkit.tables.messages.BadInputException;

/**
 * One scenario in several years, each computed as it is alone. A year without data is a gap. Immutable.
 *
 * <pre>{@code
 * YearSeries series = YearSeries.run(runner, Scenario.of(2012), Years.parse("1990-2012"));
 * Trend methane = series.trend(run -> run.total(Substance.CH4));
 * }</pre>
 */
public final class YearSeries {
    private final SortedSet<Integer> years;
    private final List<ScenarioResult> runs;

    private YearSeries(SortedSet<Integer> years, List<ScenarioResult> runs) {
        this.years = Collections.unmodifiableSortedSet(years);
        this.runs = List.copyOf(runs);
    }

    /**
     * Runs a scenario's tables and options in each year. A plugin that fails in one year does not stop the others.
     *
     * @throws BadInputException if no year has data, if a table is refused, or if the scenario is provisional
     */
    public static YearSeries run(ScenarioRunner runner, Scenario scenario, Collection<Integer> years) {
        if (years.isEmpty()) {
            throw new BadInputException("A series needs a year.");
        } else if (scenario.isProvisional()) {
            throw new BadInputException("A provisional estimate is of one year. Name one, or add the new year to a"
                    + " series with 'rumenkit init DIR --year Y'.");
        }
        SortedSet<Integer> sorted = new TreeSet<>(years);
        List<ScenarioResult> runs = new ArrayList<>();
        String available = "";
        for (int year : sorted) {
            try {
                runs.add(runner.run(scenario.withYear(year)));
            } catch (BadInputException e) {
                if (!(e.getCause() instanceof ActivityYears.NoData gap)) {
                    throw e;
                }
                available = gap.available;
            }
        }
        if (runs.isEmpty()) {
            throw ActivityYears.noData(Years.describe(sorted), available);
        }
        return new YearSeries(sorted, runs);
    }

    /** Returns the years that were asked for. */
    public SortedSet<Integer> years() {
        return years;
    }

    /** Returns the run of each year that has data, in order. There is at least one. */
    public List<ScenarioResult> runs() {
        return runs;
    }

    /** Returns the years that have no run. */
    public SortedSet<Integer> withoutData() {
        SortedSet<Integer> gaps = new TreeSet<>(years);
        runs.forEach(run -> gaps.remove(run.scenario().year()));
        return gaps;
    }

    /** Returns the course of a sum. */
    public Trend trend(Function<ScenarioResult, Total> sum) {
        SortedMap<Integer, Total> totals = new TreeMap<>();
        runs.forEach(run -> totals.put(run.scenario().year(), sum.apply(run)));
        return new Trend(totals);
    }

    /** Returns the course of each group, sorted by its labels. Give a grouping without the year. */
    public Map<List<String>, Trend> trends(Grouping grouping) {
        Map<List<String>, SortedMap<Integer, Total>> groups = new TreeMap<>(Grouping::compare);
        for (ScenarioResult run : runs) {
            grouping.totals(run)
                    .forEach((key, total) -> groups.computeIfAbsent(key, absent -> new TreeMap<>())
                            .put(run.scenario().year(), total));
        }
        Map<List<String>, Trend> trends = new LinkedHashMap<>();
        groups.forEach((key, totals) -> trends.put(key, new Trend(totals)));
        return trends;
    }

    /**
     * Returns the sentences of all runs, each once and after its years, as in {@code 1990 to 2010: ...}. Sentences that
     * differ only in naming their own year count as one.
     */
    public List<String> sentences(Function<ScenarioResult, List<String>> ofRun) {
        Map<String, SortedSet<Integer>> exact = new LinkedHashMap<>();
        for (ScenarioResult run : runs) {
            for (String sentence : ofRun.apply(run)) {
                exact.computeIfAbsent(sentence, absent -> new TreeSet<>())
                        .add(run.scenario().year());
            }
        }
        Map<String, List<Map.Entry<String, SortedSet<Integer>>>> alike = new LinkedHashMap<>();
        for (Map.Entry<String, SortedSet<Integer>> said : exact.entrySet()) {
            String general = said.getValue().size() > 1
                    ? said.getKey()
                    : said.getKey()
                            .replaceAll(
                                    "(?<=^|\\b(?:for|in|of) )" + said.getValue().first()
                                            + "(?![\\w/]|[.,]\\d| \\p{Lu})",
                                    "that year");
            alike.computeIfAbsent(general, absent -> new ArrayList<>()).add(said);
        }
        List<String> sentences = new ArrayList<>();
        alike.forEach((general, all) -> {
            String when = Years.describe(
                    all.stream().flatMap(said -> said.getValue().stream()).toList());
            String sentence = all.size() == 1 ? all.get(0).getKey() : general;
            sentences.add(sentence.startsWith(when + " ") ? sentence : when + ": " + sentence);
        });
        return sentences;
    }
}
