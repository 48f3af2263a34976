package org.rumenkit.inventory.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Lets a user's table name an animal category in Dutch. Letter case, accents and punctuation do not count. */
public final class DutchCategories {
    private static final Column CATEGORY = Column.text("category").required();
    private static final Column DUTCH = Column.text("dutch").required();
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\d]");
    private static final Map<String, String> ENGLISH = TableReader.readAll(
                    TableSource.resource(DutchCategories.class, "dutch-categories.csv"),
                    List.of(CATEGORY, DUTCH),
                    warning -> {},
                    row -> Map.entry(key(row.text(DUTCH)), row.text(CATEGORY)))
            .stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private DutchCategories() {}

    /** Returns the English name for a Dutch category in a column of categories, and any other text as it is. */
    public static String english(Column column, String text) {
        boolean category =
                column.name().equals(CATEGORY.name()) || column.name().equals("counted_with");
        return category ? ENGLISH.getOrDefault(key(text), text) : text;
    }

    /** Returns the name of a category as a run has it: in lower case, and in English if it is a Dutch one. */
    public static String english(String name) {
        return english(CATEGORY, Normalizer.normalize(name.strip(), Normalizer.Form.NFC))
                .toLowerCase(Locale.ROOT);
    }

    private static String key(String name) {
        return IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
