package org.rumenkit.tables.internal.parsing;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.columns.ExpectedColumns;
import org.rumenkit.tables.internal.files.RefusedFileException;
import org.rumenkit.tables.internal.parsing.SheetChoice.Candidate;

/** The lines of one sheet of an xlsx workbook, with its merged cells filled in and a warning of what is hidden. */
final class SheetLines implements LineReader {
    private final WorkbookFile file;
    private final Consumer<String> warnings;
    private final SheetRows rows;
    private final MergedCells merged;
    private final HiddenCells hidden;
    private boolean ended;

    private SheetLines(WorkbookFile file, @Nullable String asked, ExpectedColumns expected, Consumer<String> warnings)
            throws IOException {
        this.file = file;
        this.warnings = warnings;
        WorkbookIndex index = WorkbookIndex.read(file);
        SheetCells cells = new SheetCells(file, index);
        Candidate chosen = new SheetChoice(file, index.sheets(), cells, expected).choose(asked);
        RawLine header = Objects.requireNonNullElse(chosen.search().header(), new RawLine(0, new String[0], false));
        merged = new MergedCells(file, chosen.sheet().part(), header.row());
        rows = new SheetRows(file.open(chosen.sheet().part()), cells);
        hidden = new HiddenCells(header, rows.hiddenColumns(), expected);
    }

    static LineReader open(RawSource source, InputStream content, ExpectedColumns expected, Consumer<String> warnings)
            throws IOException {
        WorkbookFile file;
        try {
            file = new WorkbookFile(source.file(), content);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw WorkbookFile.damaged();
        }
        try {
            return new SheetLines(file, source.sheet(), expected, warnings);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e instanceof RefusedFileException known ? known : WorkbookFile.damaged();
        }
    }

    @Override
    public @Nullable RawLine next() throws IOException {
        if (ended) {
            return null;
        }
        for (RawLine stored = nextStored(); stored != null; stored = nextStored()) {
            RawLine line = merged.filled(stored);
            if (line != null) {
                hidden.note(line, rows.isHidden());
                return line;
            }
        }
        ended = true;
        hidden.warn(warnings);
        return null;
    }

    private @Nullable RawLine nextStored() throws IOException {
        try {
            return rows.next();
        } catch (RuntimeException e) {
            // Broken XML, numbers and references give exceptions of many kinds.
            throw WorkbookFile.damaged();
        }
    }

    @Override
    public boolean isCommaSeparated() {
        return false;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
