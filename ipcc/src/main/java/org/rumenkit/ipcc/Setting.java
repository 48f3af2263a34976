package org.rumenkit.ipcc;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rumenkit.tables.messages.Words;

/**
 * Where and how animals are kept, which chooses among the rows of a {@link DefaultTable}.
 *
 * @param guidelines the edition
 * @param region the part of the world
 * @param productivity the production system; only 2019 tells them apart
 * @param zone the climate, for 2019
 * @param temperature the annual mean in °C, for 2006, whose tables run from 10 or less to 28 or more
 */
public record Setting(Guidelines guidelines, Region region, Productivity productivity, Zone zone, int temperature) {
    /** The coolest column of the tables of 2006, °C. */
    public static final int COOLEST = 10;
    /** The warmest column of the tables of 2006, °C. */
    public static final int WARMEST = 28;

    /** The regions of tables 10.11 and 10.14. Those up to Oceania count as developed. */
    public enum Region {
        WESTERN_EUROPE,
        EASTERN_EUROPE,
        NORTH_AMERICA,
        OCEANIA,
        LATIN_AMERICA,
        AFRICA,
        MIDDLE_EAST,
        ASIA,
        INDIAN_SUBCONTINENT
    }

    /** The production systems of 2019: the regional mean of Tier 1, and the two of Tier 1a. */
    public enum Productivity {
        MEAN,
        HIGH,
        LOW
    }

    /** The climate zones of table 10.17 of 2019. */
    public enum Zone {
        COOL_TEMPERATE_MOIST,
        COOL_TEMPERATE_DRY,
        BOREAL_MOIST,
        BOREAL_DRY,
        WARM_TEMPERATE_MOIST,
        WARM_TEMPERATE_DRY,
        TROPICAL_MONTANE,
        TROPICAL_WET,
        TROPICAL_MOIST,
        TROPICAL_DRY
    }

    /** Brings the temperature within the tables. */
    public Setting {
        temperature = Math.max(COOLEST, Math.min(WARMEST, temperature));
    }

    /** Returns a region's mean productivity in a cool, moist climate. */
    public static Setting of(Guidelines guidelines, Region region) {
        return new Setting(guidelines, region, Productivity.MEAN, Zone.COOL_TEMPERATE_MOIST, COOLEST);
    }

    /** Returns a choice as tables and options write it, such as {@code western-europe}. */
    public static String word(Enum<?> choice) {
        return Words.word(choice).replace('_', '-');
    }

    /** Returns all choices of a kind as tables and options write them. */
    public static List<String> words(Class<? extends Enum<?>> kind) {
        return Arrays.stream(kind.getEnumConstants()).map(Setting::word).toList();
    }

    /** Returns the choice with a name, in any case and with spaces or hyphens. */
    public static <E extends Enum<E>> Optional<E> named(Class<E> kind, String name) {
        String typed = name.replaceAll("[\\h_]", "-");
        return Arrays.stream(kind.getEnumConstants())
                .filter(choice -> word(choice).equalsIgnoreCase(typed))
                .findFirst();
    }

    /** Returns what a key column of a {@link DefaultTable} may hold besides a blank; nothing if any text will do. */
    public static List<String> namesIn(String column) {
        Stream<String> names = switch (column) {
            case "guidelines" -> Stream.of(Guidelines.values()).map(Guidelines::year);
            case "region" -> Stream.concat(words(Region.class).stream(), Stream.of("developed", "developing"));
            case "productivity" -> words(Productivity.class).stream();
            case "climate" ->
                Stream.of(
                                words(Zone.class).stream(),
                                IntStream.rangeClosed(COOLEST, WARMEST).mapToObj(String::valueOf),
                                Stream.of("cool", "temperate", "warm", "dry", "tropical"))
                        .flatMap(each -> each);
            default -> Stream.empty();
        };
        return names.toList();
    }

    /** Returns the climate in words, as this edition states it. */
    public String climate() {
        return guidelines == Guidelines.IPCC_2006 ? temperature + " °C" : word(zone);
    }

    /** Returns the names that a row may have for this region, the closest first. */
    List<String> regions() {
        return List.of(word(region), isDeveloped() ? "developed" : "developing", "");
    }

    /** Where a table has no mean, its notes give developed regions the high system and others the low. */
    List<String> productivities() {
        return List.of(word(productivity), "", isDeveloped() ? "high" : "low");
    }

    List<String> climates() {
        if (guidelines == Guidelines.IPCC_2006) {
            String band = temperature < 15 ? "cool" : temperature <= 25 ? "temperate" : "warm";
            return List.of(String.valueOf(temperature), band, temperature > 18 ? "tropical" : "", "");
        }
        String name = word(zone);
        boolean tropical = name.startsWith("tropical");
        String band = tropical ? "warm" : name.startsWith("warm") ? "temperate" : "cool";
        return List.of(name, band, name.endsWith("dry") ? "dry" : name, tropical ? "tropical" : "", "");
    }

    private boolean isDeveloped() {
        return region.compareTo(Region.OCEANIA) <= 0;
    }
}
