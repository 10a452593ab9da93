package io.cellwright.solver;

import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a solve depends on.
 *
 * @param instance a valid instance
 * @param startFrom a plan to go on from. Where the evaluator passes it, the result is never worse. Otherwise, as after
 *     a change of forecast, as much of its layout is used as still fits
 * @param fixedLayout layout rows by period. Only the routing is then chosen, and the bound is for this layout
 */
public record SolveRequest(
        Instance instance,
        Parameters parameters,
        StopRule stop,
        EngineChoice engine,
        long seed,
        int threads,
        @Nullable Plan startFrom,
        @Nullable List<List<Placement>> fixedLayout) {

    /** A solve from scratch. */
    public static SolveRequest of(
            Instance instance, Parameters parameters, StopRule stop, EngineChoice engine, long seed, int threads) {
        return new SolveRequest(instance, parameters, stop, engine, seed, threads, null, null);
    }
}
