package org.rumenkit.tables.internal.files;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;

/** Writes to a file, and has the disk catch up meanwhile, so that little of a long file is left to wait for at its end. */
final class DiskStream extends OutputStream {
    /** In bytes. */
    private static final int STRETCH = 32_000_000;

    private final FileChannel channel;
    private final OutputStream out;
    private long behind;
    private @Nullable Thread catchingUp;

    /** The system tells of a failure only once, so it is kept for {@link #force}. */
    private volatile @Nullable IOException failure;

    DiskStream(FileChannel channel) {
        this.channel = channel;
        out = Channels.newOutputStream(channel);
    }

    @Override
    public void write(int value) throws IOException {
        out.write(value);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        out.write(bytes, start, length);
        behind += length;
        if (behind >= STRETCH && (catchingUp == null || !catchingUp.isAlive())) {
            behind = 0;
            catchingUp = new Thread(this::catchUp, "disk");
            catchingUp.setDaemon(true);
            catchingUp.start();
        }
    }

    private void catchUp() {
        try {
            channel.force(false);
        } catch (IOException e) {
            failure = e;
        }
    }

    /** Waits until all is on the disk. */
    void force() throws IOException {
        try {
            if (catchingUp != null) {
                catchingUp.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted");
        }
        IOException earlier = failure;
        if (earlier != null) {
            throw earlier;
        }
        channel.force(false);
    }
}
