package io.cellwright.solver.progress;

import io.cellwright.solver.termination.Deadline;
import java.util.function.Supplier;

/** Tells when a solve's plan and bound have both stood still for too long. The wait begins with the first plan. */
final class Stall {

    /** Changes that add up to less than this share of the objective count as standing still. */
    private static final double MOVEMENT = 1e-4;

    private final Supplier<Deadline> patience;
    private double objective = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private volatile Deadline quiet = Deadline.in(Double.MAX_VALUE);

    /** {@code patience} starts the wait anew. */
    Stall(Supplier<Deadline> patience) {
        this.patience = patience;
    }

    /** One thread at a time calls it. A stall that has been reached stays, since the solve's threads are leaving. */
    void note(double newObjective, double newBound) {
        double least = MOVEMENT * newObjective;
        if (!reached() && (objective - newObjective > least || newBound - bound > least)) {
            objective = newObjective;
            bound = newBound;
            quiet = patience.get();
        }
    }

    boolean reached() {
        return quiet.passed();
    }
}
