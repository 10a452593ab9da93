package io.cellwright.analysis;

import org.jspecify.annotations.Nullable;

/**
 * The best objective and bound at one moment of a solve. What did not exist yet is null.
 *
 * @param seconds since the start of the run
 */
public record ProgressPoint(
        double seconds,
        @Nullable Double objective,
        @Nullable Double bound) {}
