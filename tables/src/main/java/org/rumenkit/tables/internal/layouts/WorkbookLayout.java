package org.rumenkit.tables.internal.layouts;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.NumberText;
import org.rumenkit.tables.internal.columns.ColumnSpec;
import org.rumenkit.tables.internal.files.RefusedFileException;

/** An xlsx workbook: a sheet for each table, then one of units and one of provenance. Text is never a formula. */
public final class WorkbookLayout implements Layout {
    private static final int BLOCK = 1_000;
    private static final int NARROWEST = 12;
    private static final int WIDEST = 60;

    private final WorkbookDraft draft;
    private final List<String> ranges = new ArrayList<>();
    private final Workbook workbook;
    private final Map<String, String> units = new LinkedHashMap<>();
    private final List<Integer> widths = new ArrayList<>();
    private Worksheet sheet;
    private int tables;
    private int row;

    public WorkbookLayout() throws IOException {

        draft = new WorkbookDraft();
        workbook = new Workbook(draft.stream(), "RumenKit", null);
        workbook.setCompressionLevel(1);
        sheet = workbook.newWorksheet("results");
    }

    /** Starts the next table. */
    public Layout table(List<ColumnSpec> columns) throws IOException {
        if (++tables > 1) {
            sheet = workbook.newWorksheet("results " + tables);
        }
        for (ColumnSpec column : columns) {
            if (!column.unit().isEmpty()) {
                units.putIfAbsent(column.name(), column.unit());
            }
        }
        header(columns.stream().map(ColumnSpec::name).toList());
        return this;
    }

    private void header(List<String> headings) throws IOException {
        row = 0;
        widths.clear();
        for (int i = 0; i < headings.size(); i++) {
            widths.add(NARROWEST);
            text(i, headings.get(i));
            sheet.style(0, i).bold().set();
        }
        sheet.freezePane(0, 1);
        endRow();
    }

    @Override
    public void text(int column, String value) throws IOException {
        checkRoom();
        // Shared strings would all stay in memory. A spreadsheet reads _x0041_ as the letter A.
        sheet.inlineString(row, column, value.replace("_x00", "_x005F_x00"));
        widths.set(column, Math.max(widths.get(column), Math.min(WIDEST, value.length() + 2)));
    }

    @Override
    public void number(int column, double value) throws IOException {
        checkRoom();
        sheet.value(row, column, new BigDecimal(NumberText.format(value)));
    }

    @Override
    public void missing(int column) {}

    private void checkRoom() throws IOException {
        if (row >= Worksheet.MAX_ROWS) {
            throw new RefusedFileException("The results pass the 1,048,576 rows of a sheet. End the name in .csv.");
        }
    }

    @Override
    public void endRow() throws IOException {
        if (++row % BLOCK == 0) {
            write(false);
        }
    }

    @Override
    public void endTable() throws IOException {
        ranges.add("A1:" + CellText.letters(Math.max(0, widths.size() - 1)) + Math.max(1, row));
        write(true);
    }

    private void write(boolean last) throws IOException {
        for (int i = 0; i < widths.size(); i++) {
            sheet.width(i, widths.get(i));
        }
        if (last) {
            sheet.finish();
        } else {
            sheet.flush();
        }
    }

    /** Completes the draft with the sheets of units and provenance. */
    public void finish(List<Map.Entry<String, String>> provenance) throws IOException {
        if (tables == 0) {
            endTable();
        }
        if (!units.isEmpty()) {
            pairs("units", List.of("column", "unit"), List.copyOf(units.entrySet()));
        }
        pairs("provenance", List.of("item", "detail"), provenance);
        workbook.finish();
    }

    public void copyTo(OutputStream target) throws IOException {
        draft.copyTo(target, ranges);
    }

    public void release() {
        draft.delete();
    }

    private void pairs(String title, List<String> headings, List<Map.Entry<String, String>> pairs) throws IOException {
        sheet = workbook.newWorksheet(title);
        header(headings);
        for (Map.Entry<String, String> pair : pairs) {
            text(0, pair.getKey());
            text(1, pair.getValue());
            endRow();
        }
        endTable();
    }
}
