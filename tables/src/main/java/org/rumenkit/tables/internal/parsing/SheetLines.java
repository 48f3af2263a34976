package org.rumenkit.tables.internal.parsing;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.cells.Spelling;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.files.RefusedFileException;

/** The lines of one sheet of an xlsx workbook: the sheet that the user chose, or the only one that holds the table. */
final class SheetLines implements LineReader {
    private static final String HOW_TO_CHOOSE = "with --sheet NAME, or for this file alone as FILE#NAME.";

    private final WorkbookFile file;
    private final ReadableWorkbook workbook;
    private final SheetCells cells;
    private Iterator<Row> rows = Collections.emptyIterator();
    private int row;

    private SheetLines(WorkbookFile file) throws IOException {
        this.file = file;
        workbook = new ReadableWorkbook(file.file(), new ReadingOptions(file.hasStyles(), true));
        cells = new SheetCells(file.isUncalculated());
    }

    static LineReader open(RawSource source, InputStream content, ExpectedColumns expected) throws IOException {
        WorkbookFile file;
        try {
            file = new WorkbookFile(source.file(), content);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw damaged();
        }
        SheetLines lines = null;
        try {
            lines = new SheetLines(file);
            String asked = source.sheet();
            lines.start(asked == null ? lines.find(expected) : lines.named(asked));
            return lines;
        } catch (IOException | RuntimeException e) {
            if (lines != null) {
                lines.close();
            }
            file.close();
            throw e instanceof RefusedFileException known ? known : damaged();
        }
    }

    private static RefusedFileException damaged() {
        return new RefusedFileException(
                "The workbook is damaged or incomplete. Open it, and save it again as xlsx or CSV.");
    }

    private Sheet named(String asked) throws RefusedFileException {
        List<Sheet> sheets = workbook.getSheets().toList();
        for (Sheet sheet : sheets) {
            if (Spelling.key(sheet.getName()).equals(Spelling.key(asked))) {
                return sheet;
            }
        }
        int number = asked.matches("\\d{1,4}") ? Integer.parseInt(asked) : 0;
        if (number < 1 || number > sheets.size()) {
            throw new RefusedFileException("There is no sheet " + CellText.quote(asked) + ". Choose from "
                    + list(sheets) + " " + HOW_TO_CHOOSE);
        }
        return sheets.get(number - 1);
    }

    private Sheet find(ExpectedColumns expected) throws IOException {
        List<Sheet> visible = workbook.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        List<Sheet> tables = new ArrayList<>();
        Sheet best = workbook.getFirstSheet();
        int bestScore = 0;
        for (Sheet sheet : visible) {
            start(sheet);
            HeaderSearch search = new HeaderSearch(expected);
            try {
                search.read(this);
            } catch (RefusedFileException e) {
                // It matters only in the sheet that is read, and is found again there.
            }
            RawLine header = search.header();
            if (header != null && expected.fits(header.cells())) {
                tables.add(sheet);
            }
            if (search.score() > bestScore) {
                bestScore = search.score();
                best = sheet;
            }
        }
        if (tables.size() > 1) {
            throw new RefusedFileException(
                    "The sheets " + list(tables) + " could each be the table. Choose one " + HOW_TO_CHOOSE);
        }
        return tables.isEmpty() ? best : tables.get(0);
    }

    private static String list(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> CellText.quote(sheet.getName())).collect(Collectors.joining(", "));
    }

    /** Closing the workbook closes the streams of its sheets. */
    private void start(Sheet sheet) throws IOException {
        rows = sheet.openStream().iterator();
        row = 0;
    }

    @Override
    public @Nullable RawLine next() throws IOException {
        try {
            while (rows.hasNext()) {
                Row next = rows.next();
                // A row need not state its number.
                row = Math.max(row + 1, next.getRowNum());
                RawLine line = cells.line(next, row);
                if (line.cells().length > 0) {
                    return line;
                }
            }
            return null;
        } catch (RuntimeException e) {
            // The library reports broken XML with exceptions of many kinds.
            throw damaged();
        }
    }

    @Override
    public boolean isCommaSeparated() {
        return false;
    }

    @Override
    public void close() throws IOException {
        try (file) {
            workbook.close();
        }
    }
}
