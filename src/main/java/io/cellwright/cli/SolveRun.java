package io.cellwright.cli;

import io.cellwright.analysis.SolvedPlan;
import io.cellwright.jobs.StressOrder;
import io.cellwright.process.ProcessSize;
import io.cellwright.process.SolverFailedException;
import io.cellwright.process.SolverLauncher;
import io.cellwright.process.SolverProcess;
import io.cellwright.rendering.page.Figures;
import io.cellwright.solver.Sampling;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.StressRequest;
import io.cellwright.solver.StressResult;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a solve and its stress test in child processes. After Ctrl-C or a crash, it still delivers the best plan. */
final class SolveRun {

    private final SolveRequest request;
    private final @Nullable Sampling sampling;
    private final ProcessSize size;
    private final Messages messages;
    private final SolverLauncher launcher;
    private final Clock clock = Clock.systemUTC();

    private volatile boolean interrupted;
    private volatile @Nullable SolverProcess tester;

    /** Without a {@code sampling} there is no stress test. */
    SolveRun(SolveRequest request, @Nullable Sampling sampling, ProcessSize size, Messages messages) {
        this.request = request;
        this.sampling = sampling;
        this.size = size;
        this.messages = messages;
        launcher = new SolverLauncher(List.of(), messages::warn);
    }

    /** Returns the exit code. */
    @SuppressWarnings("try")
    int deliverTo(ResultWriter results) {
        SolverProcess solver = launcher.start(size, false);
        try (Interruption interruption = new Interruption(() -> interrupt(solver));
                solver) {
            solver.awaitStart();
            ProgressPrinter progress = new ProgressPrinter(request, messages.progress(), messages::warn, clock);
            try {
                SolveResult result = solver.solve(request, progress);
                Optional<SolvedPlan> solved = progress.finish(result);
                if (result.stalled()) {
                    messages.progress().println("Ended early: the plan and the bound had both stopped improving.");
                }
                solved.ifPresentOrElse(
                        plan -> results.plan(plan, result.stalled(), stressTest(plan)),
                        () -> results.noPlan(request, result, clock.instant()));
                return ExitCode.of(result.outcome());
            } catch (SolverFailedException e) {
                progress.best(null).ifPresent(plan -> results.plan(plan, false, null));
                throw e;
            }
        }
    }

    private void interrupt(SolverProcess solver) {
        interrupted = true;
        solver.stop();
        Optional.ofNullable(tester).ifPresent(SolverProcess::stop);
    }

    /** Null where none is asked for, and after Ctrl-C. It gets a new process, since a solve can end by a kill. */
    private ResultWriter.@Nullable Stressed stressTest(SolvedPlan solved) {
        if (sampling == null || interrupted) {
            return null;
        }
        messages.progress().println("Trying the layouts on " + Figures.counted(sampling.samples(), "future") + ".");
        StressRequest test = new StressRequest(
                request.instance(),
                request.parameters(),
                solved.plan().layouts(),
                sampling,
                request.threads(),
                StressResult.NONE);
        try (SolverProcess process = launcher.start(size, false)) {
            tester = process;
            return interrupted
                    ? null
                    : new ResultWriter.Stressed(
                            sampling,
                            process.stressTest(test, StressOrder.USUAL_TIME_LIMIT, soFar -> {}),
                            clock.instant());
        }
    }
}
