package io.cellwright.analysis;

import org.jspecify.annotations.Nullable;

/**
 * The best objective and bound at one moment of a solve. What did not exist yet is null.
 *
 * @param seconds since the start of the run
 * @param planStage the stage of the solver that found this point's plan; null where that is not new, or not known
 * @param boundStage the same for the bound
 */
public record ProgressPoint(
        double seconds,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable String planStage,
        @Nullable String boundStage) {

    public ProgressPoint(double seconds, @Nullable Double objective, @Nullable Double bound) {
        this(seconds, objective, bound, null, null);
    }
}
