package org.rumenkit.factors;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.rumenkit.model.RumenModel;

/** A user's folder of dairy tables, with the warnings of its last reading. */
record Folder(Path path, List<String> warnings) {
    Folder(Path path) {
        this(path, new ArrayList<>());
    }

    Folder with(String table, String content) {
        try {
            Files.writeString(path.resolve("dairy-" + table + ".csv"), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DairyData read() {
        warnings.clear();
        return DairyData.read(path, warnings::add);
    }

    Factors factors() {
        return read().factors(RumenModel.standard());
    }
}
