package io.cellwright.platform.limits;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds request bodies until it is their turn: the start of each in memory, and the rest in a temporary file. When it
 * is full, the largest body that is still arriving gives way, so that no sender can keep the others out.
 */
final class Spool {

    private static final int IN_MEMORY = 8 * 1024;

    private final long capacity;
    private final Set<Body> arriving = new HashSet<>();
    private long used;

    /** Takes the bytes that all the files may have together. */
    Spool(long capacity) {
        this.capacity = capacity;
    }

    synchronized Body open() {
        Body body = new Body();
        arriving.add(body);
        return body;
    }

    /** One request's body. */
    final class Body implements Closeable {

        private final ByteArrayOutputStream head = new ByteArrayOutputStream();
        private @Nullable FileChannel rest;
        private long onDisk;

        long size() {
            synchronized (Spool.this) {
                return head.size() + onDisk;
            }
        }

        /** False where this body has had to give way. */
        boolean append(byte[] bytes, int length) throws IOException {
            synchronized (Spool.this) {
                int inHead = Math.min(length, IN_MEMORY - head.size());
                while (arriving.contains(this) && used + length - inHead > capacity) {
                    Body largest = Collections.max(arriving, Comparator.comparingLong(body -> body.onDisk));
                    (largest.onDisk > onDisk ? largest : this).close();
                }
                if (!arriving.contains(this)) {
                    return false;
                }
                head.write(bytes, 0, inHead);
                for (ByteBuffer others = ByteBuffer.wrap(bytes, inHead, length - inHead); others.hasRemaining(); ) {
                    int written = file().write(others);
                    onDisk += written;
                    used += written;
                }
                return true;
            }
        }

        /** Says that all has arrived. False where this body has had to give way. */
        boolean finish() {
            synchronized (Spool.this) {
                return arriving.remove(this);
            }
        }

        /** For a body that is finished. */
        InputStream content() throws IOException {
            synchronized (Spool.this) {
                InputStream start = new ByteArrayInputStream(head.toByteArray());
                return rest == null ? start : new SequenceInputStream(start, Channels.newInputStream(rest.position(0)));
            }
        }

        @Override
        public void close() throws IOException {
            synchronized (Spool.this) {
                arriving.remove(this);
                used -= onDisk;
                onDisk = 0;
                if (rest != null) {
                    rest.close();
                }
            }
        }

        /** Only its owner may read the file, and it goes when it is closed or the process ends. */
        private FileChannel file() throws IOException {
            if (rest == null) {
                rest = FileChannel.open(
                        Files.createTempFile("cellwright-body", null),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            return rest;
        }
    }
}
