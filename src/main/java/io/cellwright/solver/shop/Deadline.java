package io.cellwright.solver.shop;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongSupplier;

/** A span of time that can also be ended early. The solver reads the clock through this class alone. */
public final class Deadline {
    private static final double NANOS = 1e9;

    private final LongSupplier ticker;
    private final AtomicBoolean stopped;
    private final long start;
    private final double seconds;

    private Deadline(LongSupplier ticker, AtomicBoolean stopped, double seconds) {
        this.ticker = ticker;
        this.stopped = stopped;
        this.start = ticker.getAsLong();
        this.seconds = Math.max(0, seconds);
    }

    /** A span that starts now, and ends at once when the flag is set. */
    public static Deadline in(double seconds, AtomicBoolean stopped) {
        return new Deadline(System::nanoTime, stopped, seconds);
    }

    public static Deadline in(double seconds) {
        return in(seconds, new AtomicBoolean());
    }

    /** A span that starts now and ends no later than this one. */
    public Deadline atMost(double limit) {
        return new Deadline(ticker, stopped, Math.min(limit, remaining()));
    }

    public Deadline share(double fraction) {
        return atMost(fraction * remaining());
    }

    public double elapsed() {
        return (ticker.getAsLong() - start) / NANOS;
    }

    public double remaining() {
        return stopped.get() ? 0 : Math.max(0, seconds - elapsed());
    }

    /** From 0 at the start to 1 at the end. */
    public double progress() {
        return seconds <= 0 ? 1 : 1 - remaining() / seconds;
    }

    public boolean passed() {
        return remaining() <= 0;
    }

    public boolean stopped() {
        return stopped.get();
    }
}
