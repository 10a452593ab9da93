package io.cellwright.solver.schedule;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The threads of one solve. They are daemons, since a library call may outlive the solve. */
public final class SolverThreads {
    private static final long POLL_MILLIS = 5;

    private final List<Thread> threads = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    public void start(Runnable task) {
        Thread thread = new Thread(task, "solver-" + threads.size());
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, error) -> failure.compareAndSet(null, error));
        threads.add(thread);
        thread.start();
    }

    /** Waits until all threads have ended, one has failed, or it is time to give up. Gives whether all have ended. */
    public boolean await(BooleanSupplier giveUp) {
        try {
            for (int i = 0; i < threads.size(); i++) {
                while (threads.get(i).isAlive()) {
                    if (giveUp.getAsBoolean()) {
                        return false;
                    }
                    threads.get(i).join(POLL_MILLIS);
                }
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    public boolean failed() {
        return failure.get() != null;
    }

    /** Throws what a thread has died of. */
    public void rethrow() {
        Throwable error = failure.get();
        if (error instanceof Error fatal) {
            throw fatal;
        }
        if (error != null) {
            throw new IllegalStateException("the solver failed: " + error, error);
        }
    }
}
