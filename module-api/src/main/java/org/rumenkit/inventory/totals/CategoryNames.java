package org.rumenkit.inventory.totals;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rumenkit.inventory.InventoryData;
import org.rumenkit.tables.Column;
import org.rumenkit.tables.TableReader;
import org.rumenkit.tables.TableSource;

/** Reads the name of a category as a run does: in lower case, and in English if it is a Dutch one. */
final class CategoryNames {
    private static final Column CATEGORY = Column.text("category");
    private static final Column DUTCH = Column.text("dutch");
    private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\d]");
    private static final Map<String, String> ENGLISH = TableReader.readAll(
                    TableSource.resource(InventoryData.class, "dutch-categories.csv"),
                    List.of(CATEGORY, DUTCH),
                    warning -> {},
                    row -> Map.entry(key(row.text(DUTCH)), row.text(CATEGORY)))
            .stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private CategoryNames() {}

    static String english(String name) {
        return ENGLISH.getOrDefault(key(name), Normalizer.normalize(name.strip(), Normalizer.Form.NFC))
                .toLowerCase(Locale.ROOT);
    }

    private static String key(String name) {
        return IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
