package org.rumenkit.tables.internal.parsing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.files.RefusedFileException;

/** Turns the cells of a workbook into text that means what the user sees, at the full precision that is stored. */
final class SheetCells {
    /** Quoted text, escaped characters, colours and conditions say nothing about the kind of number. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private static final Pattern ESCAPED_CONTROL = Pattern.compile("_x(00[01][0-9A-F]|005F)_");
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    private static final int MINUTES_IN_DAY = 24 * 60;

    private enum Shown {
        NUMBER,
        PERCENT,
        DATE,
        TIME
    }

    private final boolean uncalculated;
    private final Map<Integer, Shown> formats = new HashMap<>();

    SheetCells(boolean uncalculated) {
        this.uncalculated = uncalculated;
    }

    RawLine line(Row row, int number) throws RefusedFileException {
        String[] cells = new String[Math.min(row.getCellCount(), CsvGuard.MAX_COLUMNS)];
        BitSet stored = new BitSet();
        for (int i = 0; i < row.getCellCount(); i++) {
            Cell cell = row.getCell(i);
            String text = cell == null ? "" : text(cell);
            if (text.length() > CsvGuard.MAX_CELL) {
                throw new RefusedFileException(number, CellText.letters(i), CsvGuard.TOO_LONG + "Shorten it.");
            }
            if (i < cells.length) {
                cells[i] = text;
                stored.set(i, cell != null && cell.getValue() instanceof BigDecimal);
            } else if (!text.isEmpty()) {
                throw new RefusedFileException(number, "", CsvGuard.TOO_WIDE);
            }
        }
        String first = cells.length == 0 ? "" : cells[0];
        boolean comment = first.startsWith("#") && !(first.length() > 1 && Character.isDigit(first.charAt(1)));
        return new RawLine(number, Arrays.copyOf(cells, CellText.filledWidth(cells)), comment, stored);
    }

    private String text(Cell cell) {
        String raw = cell.getRawValue();
        if (cell.getType() == CellType.FORMULA
                && (raw == null || (uncalculated && (raw.isEmpty() || raw.equals("0"))))) {
            return CellText.UNCALCULATED;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return text(cell, number.round(SPREADSHEET_DIGITS).stripTrailingZeros());
        }
        String text = cell.getText();
        if (text.contains("_x00")) {
            text = ESCAPED_CONTROL
                    .matcher(text)
                    .replaceAll(
                            code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        }
        text = CellText.strip(text);
        // Here an apostrophe is part of the text.
        return text.startsWith("'") ? CellText.protect(text) : text;
    }

    private String text(Cell cell, BigDecimal number) {
        Integer format = cell.getDataFormatId();
        Shown shown = format == null ? Shown.NUMBER : formats.computeIfAbsent(format, id -> shown(cell, id));
        return switch (shown) {
            case NUMBER -> plain(number);
            case PERCENT -> plain(number.scaleByPowerOfTen(2)) + "%";
            case DATE -> date(cell);
            case TIME -> time(number.doubleValue());
        };
    }

    private static Shown shown(Cell cell, int id) {
        String format = cell.getDataFormatString();
        if (format == null) {
            // The built-in dates of East Asia.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? Shown.DATE : Shown.NUMBER;
        }
        String code = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (code.contains("%")) {
            return Shown.PERCENT;
        }
        if (code.contains("d") || code.contains("y") || code.contains("mmm")) {
            return Shown.DATE;
        }
        return code.contains("h") || code.contains("s") ? Shown.TIME : Shown.NUMBER;
    }

    private static String plain(BigDecimal number) {
        return Math.abs(number.scale()) > 30 ? number.toString() : number.toPlainString();
    }

    private static String date(Cell cell) {
        try {
            return cell.asDate().toString().replace("T00:00", "").replace('T', ' ');
        } catch (DateTimeException e) {
            return "#NUM!";
        }
    }

    private static String time(double days) {
        long seconds = Math.round(days * MINUTES_IN_DAY * 60);
        String clock = String.format(Locale.ROOT, "%02d:%02d", seconds / 3600, seconds / 60 % 60);
        return seconds % 60 == 0 ? clock : clock + String.format(Locale.ROOT, ":%02d", seconds % 60);
    }
}
