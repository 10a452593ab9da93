package io.cellwright.solver;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a solve ends: at the first of these limits.
 *
 * @param timeLimit counted from the call of {@link Solver#solve}, model building included
 * @param iterationLimit search moves to try, or null. With it, a seed and one thread give the same plan every time
 */
public record StopRule(
        Duration timeLimit, double gapTolerance, @Nullable Long iterationLimit) {

    public static final StopRule DEFAULT = new StopRule(Duration.ofSeconds(60), 0.0001, null);
}
