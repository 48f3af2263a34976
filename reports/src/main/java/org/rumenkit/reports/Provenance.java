package org.rumenkit.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a page or a workbook says of how to repeat the run.
 *
 * @param command the command line, or nothing
 * @param inputs the files that were read; each gets a checksum, and none may be overwritten
 * @param messages what was said while reading them, for a page to repeat
 */
public record Provenance(String command, List<Path> inputs, List<String> messages) {
    /** Says only which RumenKit this is. */
    public static final Provenance NONE = new Provenance("", List.of(), List.of());

    /** Copies the lists. */
    public Provenance {
        inputs = List.copyOf(inputs);
        messages = List.copyOf(messages);
    }

    Map<String, String> items() {
        Map<String, String> items = new LinkedHashMap<>();
        items.put("program", "RumenKit " + Version.number());
        if (!command.isEmpty()) {
            items.put("command", command);
        }
        inputs.stream()
                .distinct()
                .filter(Files::isRegularFile)
                .forEach(input -> items.put("input " + input, checksum(input)));
        return items;
    }

    private static String checksum(Path file) {
        try (InputStream content = Files.newInputStream(file);
                DigestInputStream stream = new DigestInputStream(content, MessageDigest.getInstance("SHA-256"))) {
            stream.transferTo(OutputStream.nullOutputStream());
            return "SHA-256 "
                    + HexFormat.of().formatHex(stream.getMessageDigest().digest());
        } catch (IOException | NoSuchAlgorithmException e) {
            return "no checksum: the file could not be read again";
        }
    }
}
