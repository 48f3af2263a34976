package org.rumenkit.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.model.Meals;
import org.rumenkit.model.Meals.Meal;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Faults;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Reads a meals table. */
public final class MealFile {
    private static final Column DIET = Column.text("diet");
    private static final Column START = Column.text("start_h")
            .aliases("start", "start time", "from", "begin", "begintijd", "starttijd", "van")
            .required();
    private static final Column END = Column.text("end_h")
            .aliases("end", "end time", "to", "eind", "einde", "eindtijd", "tot")
            .required();
    private static final Column SHARE =
            Column.number("share_pct").unit("%").between(0, 101).summed().required();

    /** Points by which shares may miss 100: silently, and at all. */
    private static final double UNNOTICED = 0.1;

    private static final double ROUNDING = 1;

    private record Entry(int row, Meal meal) {}

    private MealFile() {}

    /**
     * Reads the meals of every diet that the table names.
     *
     * @throws org.rumenkit.tables.TableException with all its faults
     */
    public static MealPlan read(TableSource source, Consumer<String> warnings) {
        Map<String, List<Entry>> entries = new LinkedHashMap<>();
        Set<String> incomplete = new HashSet<>();
        try (TableReader table = TableReader.open(source, List.of(DIET, START, END, SHARE), warnings)) {
            for (Row row : table) {
                String diet = row.text(DIET);
                List<Entry> own = entries.computeIfAbsent(diet, first -> new ArrayList<>());
                meal(row)
                        .ifPresentOrElse(meal -> own.add(new Entry(row.rowNumber(), meal)), () -> incomplete.add(diet));
            }
            if (entries.isEmpty() && table.faults().isEmpty()) {
                table.faults().add("The table has no rows. Add a row for each meal.");
            }
            entries.forEach((diet, own) -> {
                checkOverlaps(own, table.faults());
                if (!incomplete.contains(diet)) {
                    checkSum(diet, own, table.faults(), warning -> warnings.accept(source.name() + ": " + warning));
                }
            });
        }
        Map<String, Meals> meals = new LinkedHashMap<>();
        entries.forEach((diet, own) ->
                meals.put(diet, Meals.of(own.stream().map(Entry::meal).toList())));
        if (entries.values().stream()
                .flatMap(List::stream)
                .allMatch(e -> e.meal().end() < 1)) {
            warnings.accept(source.name() + ": All meals end before 01:00. If these are a spreadsheet's fractions of"
                    + " a day, format the cells as times.");
        }
        return new MealPlan(source.name(), meals);
    }

    private static Optional<Meal> meal(Row row) {
        double start = ClockTime.read(row, START);
        double end = ClockTime.read(row, END);
        if (row.hasFaults()) {
            return Optional.empty();
        }
        try {
            // A clock shows the end of the day as 00:00.
            return Optional.of(new Meal(start, end == 0 && start > 0 ? 24 : end, row.number(SHARE)));
        } catch (InvalidInputException e) {
            if (start == 24) {
                row.fault(START, "A meal cannot start at the end of the day. Enter 0 for midnight.");
            } else {
                row.fault(
                        END,
                        "A meal from " + row.text(START) + " cannot end at " + row.text(END) + ". Enter a time at least"
                                + " a minute later; give a meal that runs past midnight as two rows.");
            }
            return Optional.empty();
        }
    }

    private static void checkOverlaps(List<Entry> entries, Faults faults) {
        Entry latest = null;
        for (Entry entry : entries.stream()
                .sorted(Comparator.comparingDouble(e -> e.meal().start()))
                .toList()) {
            if (latest != null && entry.meal().start() < latest.meal().end()) {
                faults.add(
                        entry.row(),
                        START,
                        "The meal from " + ClockTime.clock(entry.meal().start()) + " overlaps that of row "
                                + latest.row()
                                + ", which lasts until "
                                + ClockTime.clock(latest.meal().end())
                                + ". Let one start when the other has ended.");
            }
            if (latest == null || entry.meal().end() > latest.meal().end()) {
                latest = entry;
            }
        }
    }

    private static void checkSum(String diet, List<Entry> entries, Faults faults, Consumer<String> warnings) {
        double total = entries.stream().mapToDouble(e -> e.meal().share()).sum();
        int first = entries.get(0).row();
        int last = entries.get(entries.size() - 1).row();
        String sum = "The shares" + (diet.equals(MealPlan.ANY_DIET) ? "" : " of " + Words.quote(diet))
                + (first == last ? "" : " in rows " + first + " to " + last) + " sum to " + Words.number(total) + ".";
        double miss = Math.abs(total - 100) - 1e-9;
        if (miss > ROUNDING) {
            faults.add(last, SHARE, sum + " Give percentages of the day's intake that sum to 100.");
        } else if (miss > UNNOTICED) {
            warnings.accept(sum + " They are rescaled to 100.");
        }
    }
}
