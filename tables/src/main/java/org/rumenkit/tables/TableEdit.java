package org.rumenkit.tables;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.checking.Header;
import org.rumenkit.tables.internal.parsing.CsvText;

/**
 * Adds changed copies of rows to a user's table. All else stays as it is: the encoding, separator, decimal mark, line
 * ends, headings, comments and unknown columns. A workbook can be read, but takes no rows. Not thread safe.
 */
public final class TableEdit {
    /** A row that was added. Setting a cell of a column that the file lacks adds that column. */
    public final class Copy {
        private final List<String> cells;

        private Copy(List<String> cells) {
            this.cells = cells;
        }

        /** Sets a text. */
        public Copy text(Column column, String value) {
            if (has(column) || !value.isEmpty()) {
                csv().set(cells, position(column), CellText.protect(value));
            }
            return this;
        }

        /** Sets a number in the column's declared unit. It is written on the scale of the file's heading. */
        public Copy number(Column column, double value) {
            BigDecimal number = BigDecimal.valueOf(value);
            int slot = header.slot(column.spec());
            if (slot != Header.ABSENT) {
                number = number.movePointLeft(header.shift(slot))
                        .divide(BigDecimal.valueOf(header.factor(slot)), MathContext.DECIMAL64);
            }
            number = number.stripTrailingZeros();
            // Three decimals could be taken for a group of thousands.
            String digits = number.toPlainString() + (number.scale() == 3 ? "0" : "");
            csv().set(cells, position(column), number.scale() > 0 ? digits.replace('.', decimalMark()) : digits);
            return this;
        }
    }

    private final String name;
    private final byte[] content;
    private final ReadOptions options;
    private final List<Column> columns;
    private final Header header;
    private final @Nullable Character separator;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Integer> addedColumns = new HashMap<>();
    private @Nullable CsvText csv;
    private int added;

    private TableEdit(String name, byte[] content, List<Column> columns) {
        this.name = name;
        this.content = content;
        this.columns = columns;
        TableSource source = TableSource.upload(name, new ByteArrayInputStream(content));
        options = source.options();
        try (TableReader reader = TableReader.open(source, columns, warning -> {})) {
            header = reader.header();
            separator = reader.separator();
            reader.forEach(rows::add);
        }
    }

    /**
     * Reads a table as {@link TableSource#file} does, without its warnings.
     *
     * @param name what messages call it
     * @throws TableException with all faults, if there are any
     */
    public static TableEdit of(String name, byte[] content, List<Column> columns) {
        return new TableEdit(name, content.clone(), List.copyOf(columns));
    }

    /** The rows that were read, without those that were added. */
    public List<Row> rows() {
        return List.copyOf(rows);
    }

    /** Whether the table was read with this declared column. */
    public boolean has(Column column) {
        return header.slot(column.spec()) != Header.ABSENT;
    }

    /** Whether it is a workbook. */
    public boolean isWorkbook() {
        return separator == null;
    }

    /**
     * Adds a copy of one of the {@link #rows} below the last.
     *
     * @throws IllegalStateException for a workbook
     */
    public Copy copy(Row row) {
        List<String> cells = new ArrayList<>(csv().cells(row.rowNumber()));
        csv().insert(rows.get(rows.size() - 1).rowNumber() + added++, cells);
        return new Copy(cells);
    }

    /**
     * The table with the rows that were added.
     *
     * @throws TableException if the file cannot hold them
     */
    public byte[] bytes() {
        if (csv == null) {
            return content.clone();
        }
        try {
            byte[] changed = csv.bytes();
            if (new TableEdit(name, changed, columns).rows.size() != rows.size() + added) {
                throw TableException.of(
                        name,
                        0,
                        "New rows would not be read as data here. Remove the totals and notes among the rows.");
            }
            return changed;
        } catch (CharacterCodingException e) {
            throw TableException.of(name, 0, "Its encoding lacks a letter of the new rows. Save it as CSV in UTF-8.");
        }
    }

    private CsvText csv() {
        if (separator == null) {
            throw new IllegalStateException("The workbook " + name + " takes no rows");
        }
        try {
            csv = csv == null ? new CsvText(content, options.encoding(), separator) : csv;
            return csv;
        } catch (IOException e) {
            throw new TableException(List.of(Fault.ofReading(name, e)));
        }
    }

    private int position(Column column) {
        return has(column)
                ? header.position(header.slot(column.spec()))
                : addedColumns.computeIfAbsent(column.name(), absent -> csv().addColumn(header.row(), absent));
    }

    /** A mark is the decimal one if a cell was read so, and otherwise the separator decides. */
    private char decimalMark() {
        for (Row row : rows) {
            for (Column column : columns) {
                if (column.isNumber() && row.has(column)) {
                    int slot = header.slot(column.spec());
                    String cell = row.text(column);
                    double written = row.number(column) / header.factor(slot) / Math.pow(10, header.shift(slot));
                    int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                    if (mark >= 0 && Math.abs(written - Math.rint(written)) > 1e-6) {
                        return cell.charAt(mark);
                    }
                }
            }
        }
        ReadOptions.Decimal usual =
                Objects.equals(separator, ';') ? ReadOptions.Decimal.COMMA : ReadOptions.Decimal.POINT;
        return Objects.requireNonNullElse(options.decimal(), usual) == ReadOptions.Decimal.COMMA ? ',' : '.';
    }
}
