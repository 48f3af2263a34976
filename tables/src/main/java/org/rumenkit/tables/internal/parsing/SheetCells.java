package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;

/** Turns the cells of a workbook into text that means what the user sees, at the full precision that is stored. */
final class SheetCells {
    private static final Pattern ESCAPED_CONTROL = Pattern.compile("_x(00[01][0-9A-F]|005F)_");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);

    /**
     * A cell as the file has it.
     *
     * @param type the code of its kind, such as {@code s} for a shared string, or empty for a number
     * @param saved its value, which for a formula is the last result
     */
    record Cell(
            String type,
            int style,
            boolean formula,
            @Nullable String saved) {}

    /** What a cell means, and whether it is stored as a real number. */
    record Value(String text, boolean stored) {}

    private final WorkbookIndex index;
    private final NumberFormats formats;
    private final SharedStrings strings;

    SheetCells(WorkbookFile file, WorkbookIndex index) throws IOException {
        this.index = index;
        formats = new NumberFormats(file, index.styles());
        strings = new SharedStrings(file, index.strings());
    }

    DateSystem dates() {
        return index.dates();
    }

    Value value(Cell cell) throws IOException {
        String saved = cell.saved();
        if (cell.formula() && isUncalculated(cell)) {
            return new Value(CellText.UNCALCULATED, false);
        }
        if (saved == null || saved.isBlank()) {
            return new Value("", false);
        }
        return switch (cell.type()) {
            case "", "n" -> number(saved.strip(), cell.style());
            case "s" -> text(strings.get(Integer.parseInt(saved.strip())));
            case "b" -> text(String.valueOf(saved.strip().matches("1|(?i)true")));
            case "d" -> text(SheetDates.fromIso(saved.strip(), dates()));
            default -> text(saved);
        };
    }

    private boolean isUncalculated(Cell cell) {
        String saved = cell.saved();
        return saved == null
                || (index.uncalculated()
                        && (saved.isEmpty()
                                || (saved.equals("0") && !cell.type().equals("s"))));
    }

    private static Value text(String saved) {
        String text = saved;
        if (text.contains("_x00")) {
            text = ESCAPED_CONTROL
                    .matcher(text)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        }
        text = CellText.strip(text);
        // Here an apostrophe is part of the text.
        return new Value(text.startsWith("'") ? CellText.protect(text) : text, false);
    }

    private Value number(String saved, int style) {
        if (saved.length() > CsvGuard.MAX_CELL) {
            return text(saved);
        }
        BigDecimal number;
        try {
            number = new BigDecimal(saved).round(SPREADSHEET_DIGITS).stripTrailingZeros();
        } catch (NumberFormatException e) {
            return text(saved);
        }
        String text = switch (formats.shown(style)) {
            case NUMBER -> plain(number);
            case PERCENT -> plain(number.scaleByPowerOfTen(2)) + "%";
            case DATE -> SheetDates.date(Double.parseDouble(saved), dates());
            case TIME -> SheetDates.time(number.doubleValue());
        };
        return new Value(text, true);
    }

    private static String plain(BigDecimal number) {
        return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
    }
}
