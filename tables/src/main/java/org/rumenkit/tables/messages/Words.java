package org.rumenkit.tables.messages;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Numbers and pieces of sentences for people, the same in every locale. */
public final class Words {
    /** What stands for a value that is absent. */
    public static final String ABSENT = "-";

    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** Writes a number with at most six significant digits, or {@link #ABSENT} if it is not finite. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return ABSENT;
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 9 ? rounded.toString() : rounded.toPlainString();
    }

    /** Writes a number with so many decimals, or {@link #ABSENT} if it is not finite. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : ABSENT;
    }

    /** Returns the word under which users know a constant, as in an option or a column. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Shows a user's text in a message. */
    public static String quote(String text) {
        return "\"" + shorten(text, LONGEST_QUOTE) + "\"";
    }

    /** Puts a text on one line of at most so many characters. */
    public static String shorten(String text, int width) {
        return oneLine(text.length() > width ? text.substring(0, width - 3) + "..." : text);
    }

    /** Replaces line breaks and other control characters by spaces. */
    public static String oneLine(String text) {
        char[] letters = text.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return new String(letters);
    }

    /** Joins words as in "a, b and c". */
    public static String list(Collection<String> words) {
        List<String> all = List.copyOf(words);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    /** Joins at most so many words, and counts the rest, as in "a, b and 3 more". */
    public static String list(List<String> words, int most) {
        return words.size() <= most
                ? list(words)
                : String.join(", ", words.subList(0, most)) + " and " + (words.size() - most) + " more";
    }

    /** Starts a text with a capital, unless its first word has one, as pH does. */
    public static String capital(String text) {
        return text.matches("\\p{Ll}(\\P{Lu}.*)?") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** Ends a text with a full stop, unless it has one. */
    public static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }
}
