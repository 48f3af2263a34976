package org.rumenkit.files;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.rumenkit.diet.InvalidInputException;
import org.rumenkit.experiment.Input;
import org.rumenkit.experiment.Spread;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;
import org.rumenkit.tables.messages.Words;

/** Reads a table that overrides default spreads. A row for one input goes before a row for its group. */
public final class SpreadFile {
    private static final Column INPUT = Column.text("input").required();
    private static final Column PERCENT = Column.number("sd_pct").unit("%").between(0, 200);
    private static final Column ABSOLUTE = Column.number("sd").atLeast(0);
    private static final Column SOURCE = Column.text("source");

    private final String file;
    private final Map<String, Integer> rowOf = new HashMap<>();
    private final Map<Input.Kind, Row> groups = new EnumMap<>(Input.Kind.class);
    private final List<Spread> single = new ArrayList<>();

    private SpreadFile(String file) {
        this.file = file;
    }

    /** Returns the default spreads followed by those of the table, for {@code Experiment.withSpreads}. */
    public static List<Spread> read(TableSource source, Consumer<String> warnings) {
        SpreadFile spreads = new SpreadFile(source.name());
        List<Column> columns = List.of(INPUT, PERCENT, ABSOLUTE, SOURCE, Column.text("note"));
        try (TableReader table = TableReader.open(source, columns, warnings)) {
            for (Row row : table) {
                if (!row.hasFaults()) {
                    spreads.add(row);
                }
            }
            if (spreads.rowOf.isEmpty() && table.faults().isEmpty()) {
                table.faults().add("The table has no rows. Add a row for each spread that you want to set.");
            }
            table.faults().throwIfAny();
        }
        return spreads.all();
    }

    private void add(Row row) {
        String name = ModelNames.key(row.text(INPUT));
        Integer earlier = rowOf.putIfAbsent(name, row.rowNumber());
        Optional<Input> input = ModelNames.input(name);
        List<Input.Kind> kinds = Spread.defaults().stream()
                .map(spread -> spread.input().kind())
                .distinct()
                .toList();
        List<String> words = kinds.stream().map(ModelNames::group).toList();
        if (earlier != null) {
            row.fault(INPUT, Words.quote(name) + " is in row " + earlier + " too. Keep one of them.");
        } else if (row.has(PERCENT) == row.has(ABSOLUTE)) {
            row.fault(PERCENT, "Give one standard deviation: sd_pct in % of the value, or sd in the input's unit.");
        } else if (input.isPresent()) {
            addSingle(row, input.get());
        } else if (!words.contains(name)) {
            List<String> names = new ArrayList<>(words);
            names.addAll(ModelNames.inputNames());
            row.fault(
                    INPUT,
                    "Nothing is called " + Words.quote(row.text(INPUT)) + ". " + ModelNames.hint(name, names)
                            + "Name a column of the diet table, a parameter, or one of " + Words.list(words) + ".");
        } else if (row.number(ABSOLUTE, 0) > 0) {
            row.fault(ABSOLUTE, "A group has no unit. Give sd_pct, or name one input.");
        } else {
            groups.put(kinds.get(words.indexOf(name)), row);
        }
    }

    private void addSingle(Row row, Input input) {
        boolean relative = row.has(PERCENT);
        Column column = relative ? PERCENT : ABSOLUTE;
        try {
            single.add(new Spread(input, row.number(column), relative, source(row)));
        } catch (InvalidInputException e) {
            InvalidInputException.Problem problem = e.problems().get(0);
            row.fault(column, "For " + input.name() + ", " + problem.fault() + ". " + problem.fix() + ".");
        }
    }

    private List<Spread> all() {
        List<Spread> all = new ArrayList<>();
        for (Spread usual : Spread.defaults()) {
            Row row = groups.get(usual.input().kind());
            all.add(row == null ? usual : new Spread(usual.input(), row.number(PERCENT, 0), true, source(row)));
        }
        all.addAll(single);
        return all;
    }

    private String source(Row row) {
        return row.has(SOURCE) ? row.text(SOURCE) : file;
    }
}
