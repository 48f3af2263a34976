package org.rumenkit.manure;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Compares names and codes however they are spaced, capitalised or accented. */
final class Spelling {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern MARKS = Pattern.compile("[\\p{M}'’]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Pattern BETWEEN_LETTER_AND_DIGIT = Pattern.compile("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private Spelling() {}

    /** Returns a text as plain words, in which {@code E2.10a} and {@code e 2.10.a} are both {@code e 2 10 a}. */
    static String key(String text) {
        String plain = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        String spaced = BETWEEN_LETTER_AND_DIGIT.matcher(plain).replaceAll(" ");
        return BETWEEN_WORDS.matcher(spaced).replaceAll(" ").strip();
    }

    static List<String> words(String text) {
        return List.of(key(text).split(" ", -1));
    }

    static String quote(String text) {
        String line = text.replaceAll("\\p{Cntrl}+", " ");
        return "\"" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "\"";
    }
}
