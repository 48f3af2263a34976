package org.rumenkit.tables.internal.columns;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.rumenkit.tables.internal.cells.Spelling;

/**
 * A unit as people write it in a heading, in English or Dutch: {@code % DM}, {@code g/kg ds}, {@code kg per koe per dag}.
 *
 * @param kind what it measures
 * @param exponent the power of ten that it is of a kilogram, of a whole, or of one
 * @param factor what is left beside that power of ten, as for a pound
 * @param period {@code h}, {@code d} or {@code yr}, or an empty string
 * @param qualifiers its other words, such as {@code dm} or {@code ha}
 */
public record Unit(Kind kind, int exponent, double factor, String period, Set<String> qualifiers) {
    /** The result of {@link #shiftTo} for units that cannot be converted. */
    public static final int UNRELATED = Integer.MIN_VALUE;

    public static final Unit PERCENT = new Unit(Kind.RATIO, -2, 1, "", Set.of());

    /** Exact, by the definition of the international pound. */
    private static final double KG_PER_POUND = 0.45359237;

    /** What a content may be a part of. A heading need not repeat it. */
    private static final Set<String> BASES = Set.of("dm", "cp", "ndf", "starch", "n", "p2o5", "tan", "manure", "fresh");

    public enum Kind {
        NONE,
        MASS,
        RATIO
    }

    public static Unit of(ColumnSpec column) {
        List<String> words = Spelling.words(column.unit());
        if (words.isEmpty() && column.bounds().isFraction()) {
            return of(List.of("fraction"));
        }
        Unit unit = of(words);
        // In "% of the year's DM" the year is no period.
        return column.unit().startsWith("% of")
                ? new Unit(unit.kind, unit.exponent, unit.factor, "", unit.qualifiers)
                : unit;
    }

    public static Unit of(List<String> written) {
        Kind kind = Kind.NONE;
        int exponent = 0;
        double factor = 1;
        String period = "";
        Set<String> qualifiers = new HashSet<>();
        for (String word : standard(written)) {
            int mass = mass(word);
            int ratio = ratio(word);
            if (mass != UNRELATED && kind != Kind.RATIO) {
                exponent += kind == Kind.NONE ? mass : -mass;
                if (word.equals("lb")) {
                    factor = kind == Kind.NONE ? KG_PER_POUND : factor / KG_PER_POUND;
                }
                kind = kind == Kind.NONE ? Kind.MASS : Kind.RATIO;
            } else if (ratio != UNRELATED && kind == Kind.NONE) {
                exponent += ratio;
                kind = Kind.RATIO;
            } else if (kind == Kind.NONE && (word.equals("1000") || word.equals("million"))) {
                exponent += word.equals("1000") ? 3 : 6;
            } else if (period.isEmpty() && (word.equals("h") || word.equals("d") || word.equals("yr"))) {
                period = word;
            } else if (!word.equals("head")) {
                qualifiers.add(word);
            }
        }
        return new Unit(kind, exponent, factor, period, qualifiers);
    }

    /** Spells the words of a unit as column names do, and drops those that say nothing. */
    static List<String> standard(List<String> written) {
        String text = (" " + String.join(" ", written) + " ")
                .replace(" dry matter ", " dm ")
                .replace(" droge stof ", " dm ")
                .replace(" crude protein ", " cp ")
                .replace(" ruw eiwit ", " cp ")
                .replace(" as fed ", " fresh ")
                .replace(" fresh weight ", " fresh ");
        List<String> words = new ArrayList<>();
        for (String word : text.strip().split(" ", -1)) {
            switch (word) {
                case "", "per", "of", "the", "van", "de", "in", "x", "s", "1" -> {}
                case "ds", "drogestof" -> words.add("dm");
                case "kgds", "kgdm" -> words.addAll(List.of("kg", "dm"));
                case "re" -> words.add("cp");
                case "lbs", "pound", "pounds" -> words.add("lb");
                case "vers", "product", "fm", "feed", "voer" -> words.add("fresh");
                case "gr", "gram", "grams" -> words.add("g");
                case "ton", "tonne", "tonnes" -> words.add("t");
                case "percent", "procent", "percentage" -> words.add("pct");
                case "fractie" -> words.add("fraction");
                case "mln", "miljoen" -> words.add("million");
                case "x1000", "thousand", "duizend" -> words.add("1000");
                case "u", "uur", "hr", "hour", "hours" -> words.add("h");
                case "dag", "day" -> words.add("d");
                case "jaar", "jr", "year", "y" -> words.add("yr");
                case "cow", "koe", "dier", "dieren", "animal", "animals", "stuks", "hd" -> words.add("head");
                default -> words.add(word);
            }
        }
        return words;
    }

    private static int mass(String word) {
        return switch (word) {
            case "mg" -> -6;
            case "g" -> -3;
            case "kg", "lb" -> 0;
            case "t" -> 3;
            default -> UNRELATED;
        };
    }

    private static int ratio(String word) {
        return switch (word) {
            case "fraction" -> 0;
            case "pct" -> -2;
            case "ppm", "ppmv" -> -6;
            case "ppb", "ppbv" -> -9;
            default -> UNRELATED;
        };
    }

    /** Whether a word names a mass or a ratio, with which a unit starts. */
    static boolean startsWith(String word) {
        return of(List.of(word)).kind != Kind.NONE;
    }

    /** The words of a heading from its first mass or ratio on, or none. The first word is taken for a name. */
    static List<String> trailing(List<String> words) {
        int start = Math.min(1, words.size());
        while (start < words.size() && !startsWith(words.get(start))) {
            start++;
        }
        return words.subList(start, words.size());
    }

    /** Whether it holds a word that only a unit would. */
    public boolean isMeasure() {
        return kind != Kind.NONE || !period.isEmpty();
    }

    /** The power of ten that turns a value in this unit into one in a column's, or {@link #UNRELATED}. */
    public int shiftTo(Unit wanted) {
        Set<String> stated = new HashSet<>(qualifiers);
        if (!wanted.qualifiers.contains("dm")) {
            stated.remove("fresh");
        }
        Set<String> unstated = new HashSet<>(wanted.qualifiers);
        unstated.removeAll(stated);
        if (!wanted.qualifiers.containsAll(stated) || (!period.isEmpty() && !period.equals(wanted.period))) {
            return UNRELATED;
        }
        if (kind == Kind.NONE && wanted.kind != Kind.NONE) {
            // "1/h" is a rate as a fraction. Otherwise only the period or the basis was given, as in "milk per day".
            boolean rate = wanted.kind == Kind.RATIO && period.equals("h");
            return exponent != 0 ? UNRELATED : rate ? -wanted.exponent : 0;
        }
        int shift = exponent - wanted.exponent;
        // A content in g/kg is of the dry matter, and cannot be made a share of the protein.
        boolean sameBasis = unstated.isEmpty()
                || (BASES.containsAll(unstated) && (shift == 0 || kind != Kind.RATIO || !unstated.contains("cp")))
                || (kind == Kind.RATIO && exponent == -2 && shift == 0);
        return kind == wanted.kind && sameBasis ? shift : UNRELATED;
    }

    /** Moves the decimal mark, without the error that multiplying by 0.1 would bring. */
    public static double shift(double value, int places) {
        return places == 0 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).scaleByPowerOfTen(places).doubleValue();
    }
}
