package org.rumenkit.tables.internal.parsing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.cells.CellText;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.parsing.SheetCells.Cell;
import org.rumenkit.tables.internal.parsing.SheetCells.Value;

/** Streams the rows of a sheet as they are stored. Of a formula only the saved result is read. */
final class SheetRows implements LineReader {
    private static final int SHEET = 1;
    private static final int LIST = 2;
    private static final int ROW = 3;
    private static final int CELL = 4;

    private final XmlPart xml;
    private final SheetCells cells;
    private final BitSet hiddenColumns = new BitSet();
    private final String[] texts = new String[CsvGuard.MAX_COLUMNS];
    /** The blocks that one formula fills, which stands only in the first cell of each. */
    private final List<CellRange> arrays = new ArrayList<>();

    private int row;
    private boolean hidden;

    SheetRows(XmlPart xml, SheetCells cells) throws IOException {
        this.xml = xml;
        this.cells = cells;
        while (xml.child(SHEET) && !xml.name().equals("sheetData")) {
            if (xml.name().equals("cols")) {
                readColumns();
            }
        }
    }

    private void readColumns() throws IOException {
        while (xml.child(LIST, "col")) {
            int from = Math.max(0, xml.whole("min", 1) - 1);
            int to = Math.min(xml.whole("max", 0), CsvGuard.MAX_COLUMNS);
            if (from < to && isHidden("width")) {
                hiddenColumns.set(from, to);
            }
        }
    }

    private boolean isHidden(String size) {
        String extent = xml.attribute(size);
        return xml.isSet("hidden") || (extent.startsWith("0") && extent.matches("0+(\\.0*)?"));
    }

    BitSet hiddenColumns() {
        return hiddenColumns;
    }

    /** Whether the row that was read last is hidden, by hand, by a filter or by having no height. */
    boolean isHidden() {
        return hidden;
    }

    @Override
    public @Nullable RawLine next() throws IOException {
        while (xml.child(LIST, "row")) {
            // A row need not state its number.
            row = Math.max(row + 1, xml.whole("r", 0));
            hidden = isHidden("ht");
            arrays.removeIf(array -> array.bottom() < row);
            RawLine line = line();
            if (line.cells().length > 0) {
                return line;
            }
        }
        return null;
    }

    private RawLine line() throws IOException {
        BitSet stored = new BitSet();
        int width = 0;
        int position = -1;
        while (xml.child(ROW, "c")) {
            int stated = CellRange.position(xml.attribute("r"));
            position = stated < 0 ? position + 1 : stated;
            Value value = cells.value(cell(position));
            if (value.text().isEmpty()) {
                continue;
            }
            if (value.text().length() > CsvGuard.MAX_CELL) {
                throw new RefusedFileException(row, CellText.letters(position), CsvGuard.TOO_LONG + "Shorten it.");
            }
            if (position >= texts.length) {
                throw new RefusedFileException(row, "", CsvGuard.TOO_WIDE);
            }
            while (width <= position) {
                texts[width++] = "";
            }
            texts[position] = value.text();
            stored.set(position, value.stored());
        }
        return RawLine.ofSheet(row, Arrays.copyOf(texts, width), stored, null, cells.dates());
    }

    private Cell cell(int position) throws IOException {
        String type = xml.attribute("t");
        int style = xml.whole("s", 0);
        boolean formula = !arrays.isEmpty() && arrays.stream().anyMatch(array -> array.contains(row, position));
        String saved = null;
        while (xml.child(CELL)) {
            switch (xml.name()) {
                case "v" -> saved = saved == null ? xml.text() : saved;
                case "is" -> {
                    type = "inlineStr";
                    saved = xml.richText();
                }
                case "f" -> {
                    formula = true;
                    if (xml.attribute("t").equals("array") && arrays.size() < CsvGuard.MAX_COLUMNS) {
                        arrays.add(CellRange.of(xml.attribute("ref")));
                    }
                }
                default -> {}
            }
        }
        return new Cell(type, style, formula, saved);
    }

    @Override
    public boolean isCommaSeparated() {
        return false;
    }

    @Override
    public void close() {
        // Closing the workbook closes the streams of its sheets.
    }
}
