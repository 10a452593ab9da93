package io.cellwright.solver;

import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.solver.milp.engine.ScipEngine;
import io.cellwright.solver.schedule.MemoryEstimate;
import io.cellwright.solver.schedule.Solve;
import io.cellwright.solver.schedule.WarmUpShop;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** Solves one shop. It needs no service or database. */
public final class Solver {
    private final EngineChoice engine;
    private final Solve solve;

    public Solver(SolveRequest request, SolveListener listener) {
        engine = request.engine();
        solve = new Solve(request, Set.of(), listener);
    }

    /**
     * Runs until the stop rule holds or {@link #stop} is called, whatever the libraries do. Call it once.
     *
     * @throws EngineUnavailableException where SCIP is asked for and does not load
     */
    public SolveResult solve() {
        if (engine == EngineChoice.SCIP) {
            ScipEngine.whyUnavailable().ifPresent(reason -> {
                throw new EngineUnavailableException(reason);
            });
        }
        return solve.run();
    }

    /** Makes {@link #solve} return soon with the best that it has. Any thread may call it. */
    public void stop() {
        solve.stop();
    }

    /** Waits for the threads of a finished solve. False means that a library call still runs. */
    public boolean awaitIdle(Duration patience) {
        return solve.awaitIdle(patience);
    }

    /** Loads the native code and the classes of a solve, so that the next one starts at once. */
    public static void warmUp() {
        for (EngineChoice engine : List.of(EngineChoice.AUTO, EngineChoice.OJALGO)) {
            StopRule stop = new StopRule(Duration.ofSeconds(1), StopRule.DEFAULT.gapTolerance(), null);
            new Solver(
                            SolveRequest.of(WarmUpShop.instance(), Parameters.DEFAULTS, stop, engine, 0, 1),
                            SolveListener.NONE)
                    .solve();
        }
    }

    /** The bytes that a process needs for a solve, native memory included. */
    public static long memoryEstimate(Instance instance, int threads) {
        return MemoryEstimate.bytes(instance, threads);
    }
}
