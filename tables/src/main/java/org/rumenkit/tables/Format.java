package org.rumenkit.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.rumenkit.tables.internal.files.OutputPaths;
import org.rumenkit.tables.messages.Words;

/** The forms in which a table is written. */
public enum Format {
    /** Aligned columns with rounded numbers, for people. Files end in {@code .txt}. */
    TABLE,
    /** Commas, decimal points and ten significant digits. Missing is an empty cell. A workbook holds the same. */
    CSV,
    /** An array with one object for each row. Missing is {@code null}. */
    JSON;

    /** Extensions that promise something other than the text that would be written. */
    private static final List<String> OTHER_KINDS =
            List.of(".xls", ".ods", ".html", ".tsv", ".pdf", ".doc", ".docx", ".png", ".jpg", ".jpeg", ".svg", ".rds");

    /** The format of a file: that of its extension, or else the one asked for. */
    static Format of(Path path, @Nullable Format asked) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        for (String other : OTHER_KINDS) {
            if (name.endsWith(other)) {
                throw TableException.of(
                        path.toString(),
                        0,
                        "Results cannot be written as " + other + ". End the name in .csv, .xlsx, .json or .txt.");
            }
        }
        Format named =
                name.endsWith(".csv") || OutputPaths.isWorkbook(path) ? CSV : name.endsWith(".json") ? JSON : null;
        if (named == null) {
            return asked == null ? TABLE : asked;
        }
        if (asked != null && asked != named) {
            throw TableException.of(
                    path.toString(),
                    0,
                    "The extension does not fit the format " + Words.word(asked) + ". Change one of them.");
        }
        return named;
    }
}
