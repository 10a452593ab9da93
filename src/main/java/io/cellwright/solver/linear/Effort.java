package io.cellwright.solver.linear;

import io.cellwright.solver.shop.Deadline;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * How long and how far an engine goes.
 *
 * @param gap the relative gap at which it stops
 * @param relaxed whether whole variables may take fractions
 * @param known the objective of the best plan known elsewhere, or infinity. Worse solutions are of no interest
 * @param hint values of whole variables in a good solution
 * @param bounds hears of proven bounds on the way, where the engine can tell them
 */
public record Effort(
        Deadline deadline, double gap, boolean relaxed, DoubleSupplier known, List<Hint> hint, DoubleConsumer bounds) {
    /** The value of one variable. */
    public record Hint(Variable variable, double value) {}

    public static Effort of(Deadline deadline, double gap) {
        return new Effort(deadline, gap, false, () -> Double.POSITIVE_INFINITY, List.of(), bound -> {});
    }

    public Effort relaxed(boolean value) {
        return new Effort(deadline, gap, value, known, hint, bounds);
    }

    public Effort startingAt(List<Hint> values) {
        return new Effort(deadline, gap, relaxed, known, values, bounds);
    }

    public Effort beside(DoubleSupplier best, DoubleConsumer listener) {
        return new Effort(deadline, gap, relaxed, best, hint, listener);
    }
}
