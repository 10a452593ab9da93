package io.cellwright.solver;

import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.shop.Deadline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the searches' best layouts into plans, as often as that takes a small share of the time. */
final class Publisher {
    private static final double PAUSE_FACTOR = 25;

    private final Run run;
    private final Deadline clock;
    private @Nullable Candidate best;
    private boolean pending;
    private double due;
    private double lastDuration;

    Publisher(Run run, Deadline clock) {
        this.run = run;
        this.clock = clock;
    }

    void consider(Candidate candidate) {
        synchronized (this) {
            if (candidate.feasible() && (best == null || candidate.beats(best))) {
                best = candidate;
                pending = true;
            }
            if (!pending || clock.elapsed() < due) {
                return;
            }
        }
        flush();
    }

    void flush() {
        Candidate candidate;
        double start = clock.elapsed();
        synchronized (this) {
            candidate = pending ? best : null;
            pending = false;
            due = Math.max(due, start + PAUSE_FACTOR * lastDuration);
        }
        if (candidate != null) {
            run.offer(candidate.layout());
            synchronized (this) {
                lastDuration = clock.elapsed() - start;
                due = clock.elapsed() + Math.min(PAUSE_FACTOR * lastDuration, Math.max(1, 10 * lastDuration));
            }
        }
    }

    synchronized Optional<Candidate> best() {
        return Optional.ofNullable(best);
    }
}
