package io.cellwright.process;

import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.SolveListener;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.StressRequest;
import io.cellwright.solver.StressResult;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

/**
 * A child JVM that runs one solve at a time. Where native code crashes it, a new one takes its place and goes on with
 * ojAlgo, unless SCIP was asked for by name.
 *
 * <p>One thread solves; {@link #stop} and {@link #close} may come from any other. The listener is called on the solving
 * thread and may take its time: the child goes on, the limit is still enforced, and only the newest plan waits.
 */
public final class SolverProcess implements AutoCloseable {

    private final SolverLauncher launcher;
    private final ProcessSize size;
    private volatile ChildSession child;
    private boolean stopped;
    private boolean closed;

    SolverProcess(SolverLauncher launcher, ProcessSize size, ChildSession child) {
        this.launcher = launcher;
        this.size = size;
        this.child = child;
    }

    /** Starts a process on its own, without waiting for it. Warnings go to the log. */
    public static SolverProcess start(ProcessSize size) {
        System.Logger log = System.getLogger(SolverProcess.class.getName());
        return new SolverLauncher(List.of(), warning -> log.log(System.Logger.Level.WARNING, warning))
                .start(size, false);
    }

    public long pid() {
        return child.pid();
    }

    public ProcessSize size() {
        return size;
    }

    public boolean isAlive() {
        return child.isAlive();
    }

    /** Whether the process takes a request within this time. It does not once a library thread has outlived a solve. */
    public boolean awaitIdle(Duration timeout) {
        return child.awaitIdle(timeout);
    }

    /** Waits for the end of a warm-up, but no longer than this. */
    public void awaitWarm(Duration timeout) {
        child.awaitWarm(timeout);
    }

    /**
     * Waits until the process has started, so that its start need not count against a time limit.
     *
     * @throws SolverFailedException where it does not start
     */
    public void awaitStart() {
        try {
            child.awaitStart();
        } catch (SolverFailedException warmUpFailure) {
            replaceChildOrThrow(warmUpFailure);
            child.awaitStart();
        }
    }

    /**
     * Solves. The time limit counts from the moment when the process is idle. The result's engine is the one asked for
     * where the solve was ended before it had chosen one.
     *
     * @throws SolverFailedException where the process crashes, runs out of memory or lacks the engine
     */
    public SolveResult solve(SolveRequest request, SolveListener listener) {
        awaitStart();
        boolean avoidNativeCode = request.engine() == EngineChoice.AUTO && launcher.nativeCodeFails();
        CheckedProgress progress = new CheckedProgress(request, listener);
        Duration limit = request.stop().timeLimit();
        long start = System.nanoTime();
        try {
            return progress.result(child.solve(avoidNativeCode ? progress.restOnOjAlgo(limit) : request, progress));
        } catch (SolverFailedException failure) {
            if (request.engine() == EngineChoice.SCIP) {
                throw failure;
            }
            Duration left = limit.minusNanos(System.nanoTime() - start);
            replaceChildOrThrow(failure);
            if (!launcher.nativeCodeFails()) {
                launcher.warn("Native code crashed, so this solve goes on with ojAlgo. " + failure.getMessage());
            }
            child.awaitStart();
            return progress.result(child.solve(progress.restOnOjAlgo(left), progress));
        } finally {
            reset();
        }
    }

    /**
     * Runs a stress test as {@link #solve} runs a solve, and gives the samples that were done in time.
     *
     * @throws SolverFailedException where the process crashes or runs out of memory
     */
    public StressResult stressTest(StressRequest request, Duration timeLimit, Consumer<StressResult> progress) {
        awaitStart();
        AtomicReference<StressResult> newest = new AtomicReference<>(request.earlier());
        try {
            child.stressTest(request, timeLimit, progress.andThen(newest::set));
            return Objects.requireNonNull(newest.get());
        } finally {
            reset();
        }
    }

    /** Ends the solve that runs, or else the next, within about a second. It returns the best plan so far. */
    public synchronized void stop() {
        stopped = true;
        child.stop();
    }

    /** Withdraws a {@link #stop} that came after the end of the solve it was meant for. */
    public synchronized void reset() {
        stopped = false;
        child.reset();
    }

    @Override
    public synchronized void close() {
        closed = true;
        child.close();
    }

    private synchronized void replaceChildOrThrow(SolverFailedException failure) {
        if (closed || !failure.isNativeCrash() || !child.triedNativeCode()) {
            throw failure;
        }
        child.close();
        child = launcher.startChild(size, false);
        if (stopped) {
            child.stop();
        }
    }
}
