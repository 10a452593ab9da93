package io.cellwright.platform.limits;

import io.cellwright.platform.errors.ApiException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The part of the heap that request bodies may fill at one time. A limit on each does not stop ten at once. */
final class HeapShare {

    private static final int UNIT = 1 << 20;

    private final int units;
    private final Semaphore free;
    private final Duration patience;

    HeapShare(long bytes, Duration patience) {
        this.units = (int) Math.max(1, bytes / UNIT);
        this.free = new Semaphore(units, true);
        this.patience = patience;
    }

    /** Waits for its turn. A need above the whole share runs alone, and one under a megabyte never waits. */
    Reservation reserve(long bytes) {
        int needed = (int) Math.min(units, bytes / UNIT);
        try {
            if (needed == 0 || free.tryAcquire(needed, patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return () -> free.release(needed);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        throw ApiException.tooManyRequests(
                "The service is busy with other large requests. Nothing was stored.", Duration.ofSeconds(5));
    }

    interface Reservation extends AutoCloseable {
        @Override
        void close();
    }
}
