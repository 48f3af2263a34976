package org.rumenkit.tables.internal.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written beside its target and takes the target's place only when it is whole. */
public final class FileReplacement {
    private final Path target;
    private final Path draft;
    private final FileChannel channel;
    private final DiskStream stream;
    private final Thread cleaner = new Thread(this::deleteDraft);

    /** The target must not be a symbolic link, or the link itself would be replaced. */
    public FileReplacement(Path target) throws IOException {
        this.target = target;
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        draft = target.resolveSibling(
                ".rumenkit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        stream = new DiskStream(channel);
        Runtime.getRuntime().addShutdownHook(cleaner);
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (exists && old != null) {
            try {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            } catch (IOException e) {
                // Some mounted drives have no permissions to keep.
            }
        }
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.force();
        channel.close();
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Removes the draft, if it is still there. */
    public void release() {
        deleteDraft();
        try {
            channel.close();
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IOException | IllegalStateException e) {
            // The draft is already gone, or the program is stopping.
        }
    }

    /** Leaves the channel open, so that an interrupted run does not also report a write error. */
    private void deleteDraft() {
        try {
            Files.deleteIfExists(draft);
        } catch (IOException e) {
            // The target is whole, and the failure that led here is the one to report.
        }
    }
}
