package org.rumenkit.tables.internal.cells;

import java.text.Normalizer;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.messages.Words;

/** The conventions for the text of one cell that reader and writer share. */
public final class CellText {
    private static final int QUOTED_LENGTH = 40;
    private static final char FIRST_ACCENT = 0x300;

    /** Stands for a formula whose result was not saved. */
    public static final String UNCALCULATED = "#UNCALCULATED!";

    private CellText() {}

    /** What to tell the user about a cell that holds an error such as {@code #DIV/0!}, or null for any other. */
    public static @Nullable String error(String cell) {
        if (!cell.startsWith("#") || !cell.matches("#N/[AB]|#[A-Z][A-Z./0]+[!?]")) {
            return null;
        }
        return cell.equals(UNCALCULATED)
                ? "a formula without a saved result. Open the workbook in a spreadsheet and save it, or enter the value."
                : "the spreadsheet error " + cell + ". Enter the value.";
    }

    /** Includes the no-break and zero-width spaces that come along when text is pasted. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }

    public static String strip(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** One name has one form, whether a keyboard or a Mac's file name wrote its accents. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= FIRST_ACCENT) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    public static boolean isMissing(String cell) {
        return switch (cell.length()) {
            case 0 -> true;
            case 1 -> "-.\u2013\u2014".indexOf(cell.charAt(0)) >= 0;
            case 2 -> cell.equals("NA");
            case 3 -> cell.equalsIgnoreCase("n/a") || cell.equalsIgnoreCase("nvt");
            case 6 -> cell.equalsIgnoreCase("n.v.t.");
            default -> false;
        };
    }

    /** Whether every cell is missing or a rule of dashes, as in the row that R writes for an empty one. */
    public static boolean saysNothing(String[] cells) {
        for (String cell : cells) {
            if (!isMissing(cell) && !(cell.startsWith("--") && cell.chars().allMatch(c -> c == '-'))) {
                return false;
            }
        }
        return true;
    }

    /** The position after the last filled cell. */
    public static int filledWidth(String[] cells) {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    public static int filledCount(String[] cells) {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    public static String protect(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #protect}. */
    public static String unprotect(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    private static boolean looksLikeFormula(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\'' && !isSpace(c)) {
                return c == '=' || c == '+' || c == '-' || c == '@';
            }
        }
        return false;
    }

    /** The user's text as a message shows it: short, and on one line. */
    public static String quote(String cell) {
        return "\"" + Words.oneLine(cell.length() > QUOTED_LENGTH ? cell.substring(0, QUOTED_LENGTH) + "..." : cell)
                + "\"";
    }

    /** The letters by which a spreadsheet shows the column at this position, counted from 0. */
    public static String letters(int position) {
        return (position < 26 ? "" : letters(position / 26 - 1)) + (char) ('A' + position % 26);
    }
}
