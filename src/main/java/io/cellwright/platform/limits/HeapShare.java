package io.cellwright.platform.limits;

import io.cellwright.formats.Room;
import io.cellwright.platform.errors.ApiException;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/**
 * The part of the heap that large requests may fill at one time, with their bodies or with the plans and models that
 * they ask for. A limit on each does not stop ten at once.
 */
public final class HeapShare {

    private static final String RESERVED = HeapShare.class.getName();
    private static final int UNIT = 1 << 20;

    /** What one request has of the share. */
    private final class Held {
        private int units;

        void release() {
            free.release(units);
            units = 0;
        }
    }

    private final int units;
    private final Semaphore free;
    private final Duration timeout;

    HeapShare(long bytes, Duration timeout) {
        this.units = (int) Math.max(1, bytes / UNIT);
        this.free = new Semaphore(units, true);
        this.timeout = timeout;
    }

    public long bytes() {
        return (long) units * UNIT;
    }

    /**
     * Waits for room, and holds it until the current request ends. A need above the whole share runs alone, and one
     * under a megabyte never waits. A request reserves only once: one that compares two plans would wait for itself.
     */
    public void reserve(long bytes) {
        Held held = held();
        if (held.units == 0) {
            await(held, unitsOf(bytes));
        }
    }

    /**
     * Runs a reading that learns only as it goes how much it needs. Where that is not free, the reading lets go of all
     * that it has, waits for the whole share and begins again: two that waited for more would wait for each other.
     */
    public <T> T growing(Function<Room, T> reading) {
        Held held = held();
        AtomicLong taken = new AtomicLong();
        try {
            return reading.apply(bytes -> {
                int more = unitsOf(taken.addAndGet(bytes)) - held.units;
                if (more > 0 && !free.tryAcquire(more)) {
                    throw new Room.Shortage();
                }
                held.units += Math.max(0, more);
            });
        } catch (Room.Shortage shortage) {
            held.release();
            await(held, units);
            return reading.apply(Room.AMPLE);
        }
    }

    private int unitsOf(long bytes) {
        return (int) Math.min(units, bytes / UNIT);
    }

    private Held held() {
        RequestAttributes request = RequestContextHolder.currentRequestAttributes();
        if (request.getAttribute(RESERVED, RequestAttributes.SCOPE_REQUEST) instanceof Held held && held.units > 0) {
            return held;
        }
        Held held = new Held();
        request.setAttribute(RESERVED, held, RequestAttributes.SCOPE_REQUEST);
        request.registerDestructionCallback(RESERVED, held::release, RequestAttributes.SCOPE_REQUEST);
        return held;
    }

    private void await(Held held, int needed) {
        if (needed > 0 && !acquire(needed)) {
            throw ApiException.tooManyRequests(
                    "The service is busy with other large requests. Nothing was stored.", Duration.ofSeconds(5));
        }
        held.units = needed;
    }

    private boolean acquire(int needed) {
        try {
            return free.tryAcquire(needed, timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
