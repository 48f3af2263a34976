package org.rumenkit.inventory.totals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What two runs of the inventory may differ in: the year, the tables and the options of the plugins. Immutable. */
public final class Scenario {
    private final int year;
    private final boolean provisional;
    private final @Nullable Path folder;
    private final Map<String, String> options;

    private Scenario(int year, boolean provisional, @Nullable Path folder, Map<String, String> options) {
        this.year = year;
        this.provisional = provisional;
        this.folder = folder;
        this.options = Collections.unmodifiableMap(new TreeMap<>(options));
    }

    /** Returns a year on the bundled tables, with the default options. */
    public static Scenario of(int year) {
        return new Scenario(year, false, null, Map.of());
    }

    /** Returns this in another year, on that year's own factors. */
    public Scenario withYear(int other) {
        return new Scenario(other, false, folder, options);
    }

    /** Returns this as an estimate from the year's animal numbers and the factors of the year before. */
    public Scenario provisional() {
        return new Scenario(year, true, folder, options);
    }

    /** Returns this on the tables of a folder, which replace the bundled ones one by one. Null means the bundled ones. */
    public Scenario withData(@Nullable Path tables) {
        return new Scenario(year, provisional, tables, options);
    }

    /** Returns this with some more options, or with other values for them. */
    public Scenario withOptions(Map<String, String> more) {
        Map<String, String> all = new TreeMap<>(options);
        all.putAll(more);
        return new Scenario(year, provisional, folder, all);
    }

    /** Returns the year. */
    public int year() {
        return year;
    }

    /** Returns whether the factors are those of the year before. */
    public boolean isProvisional() {
        return provisional;
    }

    /** Returns the folder of the user's tables. */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    Map<String, String> options() {
        return options;
    }

    /** Returns the year, and says so if it is provisional. */
    public String title() {
        return year + (provisional ? " (provisional, on the factors of " + (year - 1) + ")" : "");
    }
}
