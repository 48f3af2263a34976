package org.rumenkit.tables.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that the caller deletes, and that an interrupted run does not leave behind either. */
public final class TemporaryFiles {
    private TemporaryFiles() {}

    public static Path create(String extension) throws IOException {
        try {
            Path file = Files.createTempFile("rumenkit-", extension);
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new IOException("No temporary file can be made in " + System.getProperty("java.io.tmpdir"), e);
        }
    }
}
