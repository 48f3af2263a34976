package org.rumenkit.manure;

import static org.rumenkit.manure.Columns.CATEGORY;
import static org.rumenkit.manure.Columns.CODE;
import static org.rumenkit.manure.Columns.CYCLE;
import static org.rumenkit.manure.Columns.MANURE;
import static org.rumenkit.manure.Columns.NOTE;
import static org.rumenkit.manure.Columns.OUTDOOR_RUN;
import static org.rumenkit.manure.Columns.SOURCE;
import static org.rumenkit.manure.Columns.SYSTEM;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.Row;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Tables 2, 5, 7a and 7b of Groenestein et al. (2005), A&amp;F report 465. */
public final class Standards {
    private static final Column NUMBER = Column.text("number");
    private static final Column DUTCH = Column.text("dutch");
    private static final Column ALIASES = Column.text("aliases");
    private static final Column GROUP = Column.text("group");
    private static final Column CONVENTIONAL = Column.text("conventional");
    // Read as text, which keeps the printed decimals.
    private static final Column EXCRETION = Column.text("excretion_kg_yr");
    private static final Column LOSS = Column.text("loss_kg_yr");
    private static final Column PERCENT = Column.text("loss_pct");

    /** The {@link Spelling#key} of a housing code. */
    private static final Pattern HOUSING_CODE = Pattern.compile("[a-z]( \\d+)+( [a-z])?");

    private static final Map<String, Category> CATEGORIES = readCategories();
    private static final List<Standard> ALL = readStandards();

    private Standards() {}

    /** Returns every row in the report's order, and last one for the cattle that it leaves out. */
    public static List<Standard> all() {
        return ALL;
    }

    /**
     * Returns the rows that fit a housing code or its start, such as {@code E 2.11}, or else those that have all of some
     * words: a category number, and parts of English or Dutch names.
     */
    public static List<Standard> search(String text) {
        String key = Spelling.key(text);
        if (HOUSING_CODE.matcher(key).matches()) {
            return where(row -> (Spelling.key(row.housing().code()) + " ").startsWith(key + " "));
        }
        List<String> words = Spelling.words(text);
        return where(row -> {
            String names = " " + Spelling.key(String.join(" ", names(row))) + " ";
            return words.stream().allMatch(word -> names.contains(word.matches("\\d+|.") ? " " + word + " " : word));
        });
    }

    /** Returns the category with this number, English or Dutch name, or number and name. */
    static Optional<Category> category(String text) {
        // A spreadsheet may give a number decimals.
        return Optional.ofNullable(CATEGORIES.get(Spelling.key(text.replaceFirst("^(\\d+)[.,]0+$", "$1"))));
    }

    static List<Standard> where(Predicate<Standard> test) {
        return ALL.stream().filter(test).toList();
    }

    /** Returns every number and name of a category, as keys. */
    static List<String> categoryKeys() {
        return List.copyOf(CATEGORIES.keySet());
    }

    private static List<String> names(Standard row) {
        List<String> names = new ArrayList<>(List.of(
                row.category().group(), row.housing().toString(), row.housing().dutch()));
        names.add(row.housing().outdoorRun().equals("yes") ? "uitloop" : "");
        names.addAll(Choice.MANURE.spellings(row.housing().manure()));
        CATEGORIES.forEach((key, category) -> {
            if (category.equals(row.category())) {
                names.add(key);
            }
        });
        return names;
    }

    private static Map<String, Category> readCategories() {
        Map<String, Category> categories = new LinkedHashMap<>();
        TableSource source = TableSource.resource(Standards.class, "categories.csv");
        try (TableReader table =
                TableReader.open(source, List.of(NUMBER, CATEGORY, DUTCH, ALIASES, GROUP), Standards::refuse)) {
            for (Row row : table) {
                Category category =
                        new Category(row.text(NUMBER), row.text(CATEGORY), row.text(DUTCH), row.text(GROUP));
                List<String> names = new ArrayList<>(List.of(category.name(), category.dutch(), category.number()));
                names.addAll(List.of(category.toString(), category.number() + " " + category.dutch()));
                names.addAll(List.of(row.text(ALIASES).split(";", -1)));
                names.stream()
                        .filter(name -> !name.isBlank())
                        .forEach(name -> categories.put(Spelling.key(name), category));
            }
        }
        return categories;
    }

    private static List<Standard> readStandards() {
        List<Column> columns = List.of(
                CATEGORY,
                SYSTEM,
                DUTCH,
                CODE,
                MANURE,
                CYCLE,
                OUTDOOR_RUN,
                CONVENTIONAL,
                EXCRETION,
                LOSS,
                PERCENT,
                SOURCE,
                NOTE);
        return List.copyOf(TableReader.readAll(
                TableSource.resource(Standards.class, "standards.csv"),
                columns,
                Standards::refuse,
                Standards::standard));
    }

    private static Standard standard(Row row) {
        Housing housing = new Housing(
                row.text(SYSTEM),
                row.text(DUTCH),
                row.text(CODE),
                row.text(MANURE),
                Columns.cycle(row),
                row.text(OUTDOOR_RUN));
        Optional<Printed> printed = row.has(EXCRETION)
                ? Optional.of(new Printed(
                        new BigDecimal(row.text(EXCRETION)),
                        new BigDecimal(row.text(LOSS)),
                        new BigDecimal(row.text(PERCENT))))
                : Optional.empty();
        return new Standard(
                category(row.text(CATEGORY)).orElseThrow(),
                housing,
                printed,
                row.text(CONVENTIONAL),
                row.text(SOURCE),
                row.text(NOTE));
    }

    /** A bundled table must read without a warning. */
    private static void refuse(String warning) {
        throw new IllegalStateException(warning);
    }
}
