package io.cellwright.jobs;

import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.StopRule;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a job is solved, as opposed to what is solved.
 *
 * @param threads null to let the worker choose
 * @param iterationLimit search moves to try, or null
 * @param priority higher goes first
 */
public record JobSettings(
        double timeLimitSeconds,
        double gapTolerance,
        EngineChoice engine,
        long seed,
        @Nullable Integer threads,
        @Nullable Long iterationLimit,
        int priority) {

    public static final JobSettings DEFAULTS = new JobSettings(
            (double) StopRule.DEFAULT.timeLimit().toSeconds(),
            StopRule.DEFAULT.gapTolerance(),
            EngineChoice.AUTO,
            0,
            null,
            null,
            0);

    public Duration timeLimit() {
        return Duration.ofMillis(Math.round(timeLimitSeconds * 1000));
    }
}
