package io.cellwright.process;

import io.cellwright.process.SolverFailedException.Kind;
import io.cellwright.solver.EngineUnavailableException;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.Solver;
import io.cellwright.solver.StopRule;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;

/** One solve inside the child. */
final class ChildSolve {

    private static final Duration LIBRARY_WIND_DOWN = Duration.ofSeconds(5);

    private final Reporter reporter;
    private final Solver solver;
    private volatile boolean broken;

    ChildSolve(SolveRequest request, Duration left, DataOutputStream parent) {
        reporter = new Reporter(parent);
        StopRule stop =
                new StopRule(left, request.stop().gapTolerance(), request.stop().iterationLimit());
        solver = new Solver(
                new SolveRequest(
                        request.instance(),
                        request.parameters(),
                        stop,
                        request.engine(),
                        request.seed(),
                        request.threads(),
                        request.startFrom(),
                        request.fixedLayout()),
                reporter);
    }

    /** Solves and reports. Returns whether the process is fit for another solve. */
    boolean run() throws IOException, InterruptedException {
        new Thread(this::solve, "solve").start();
        reporter.send();
        return !broken && solver.awaitIdle(LIBRARY_WIND_DOWN);
    }

    void stop() {
        reporter.hurry();
        solver.stop();
    }

    /** Sends what there is, without ending the solve. */
    void flush() {
        reporter.hurry();
    }

    private void solve() {
        try {
            reporter.finish(solver.solve());
        } catch (EngineUnavailableException e) {
            reporter.finish(Verdict.failed(Kind.ENGINE_UNAVAILABLE, String.valueOf(e.getMessage())));
        } catch (RuntimeException | Error e) {
            broken = true;
            System.getLogger(ChildSolve.class.getName()).log(System.Logger.Level.ERROR, "The solver failed", e);
            Kind kind = e instanceof OutOfMemoryError ? Kind.OUT_OF_MEMORY : Kind.CRASHED;
            StackTraceElement[] trace = e.getStackTrace();
            reporter.finish(
                    Verdict.failed(kind, "The solver failed: " + e + (trace.length > 0 ? " at " + trace[0] : "")));
        }
    }
}
