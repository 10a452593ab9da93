package io.cellwright.jobs;

import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.solver.StressResult;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A job that a worker has taken.
 *
 * @param startFrom the plan that it was given or, after an earlier attempt, its own best
 * @param solvedBefore the time that earlier attempts cover in its history
 * @param stress null for a solve
 * @param sampled what earlier attempts at a stress test have found
 */
public record Claim(
        Job job,
        @Nullable Plan startFrom,
        @Nullable List<List<Placement>> fixedLayout,
        Duration solvedBefore,
        @Nullable StressOrder stress,
        StressResult sampled) {}
