package io.cellwright.process;

import io.cellwright.model.Plan;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.StressRequest;
import io.cellwright.solver.StressResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The conversation with one child JVM. It ends each solve at its time limit, whatever the libraries do. */
final class ChildSession {

    private static final Duration LONGEST_START = Duration.ofSeconds(90);
    /** How long after its limit a solver that keeps the limit itself has to return. */
    private static final Duration OVERRUN = Duration.ofMillis(200);
    /** From the request to stop until the kill. The child uses it to send the plan that it holds. */
    private static final Duration KILL_GRACE = Duration.ofSeconds(1);

    private final Consumer<String> engineUnavailable;
    private final ChildJvm child;
    private final ConflatingQueue<Message> inbox = new ConflatingQueue<>();
    private final ExecutorService sender;
    private final ScheduledThreadPoolExecutor timer;
    private final List<ScheduledFuture<?>> alarms = new ArrayList<>();

    /** Whether the child has become idle since the last request, or has gone instead. */
    private volatile CompletableFuture<Boolean> idle = new CompletableFuture<>();

    private final CountDownLatch warm;

    private volatile boolean gone;
    private volatile boolean stopped;
    private volatile boolean triedNativeCode;
    private volatile boolean nativeCodeLoads;

    /** {@code engineUnavailable} hears why native code cannot be used on this machine. */
    ChildSession(ChildJvm child, boolean warmUp, Consumer<String> engineUnavailable) {
        this.engineUnavailable = engineUnavailable;
        this.triedNativeCode = warmUp;
        this.warm = new CountDownLatch(warmUp ? 1 : 0);
        this.child = child;
        ThreadFactory daemons = work -> {
            Thread thread = new Thread(work, "solver-link-" + child.pid());
            thread.setDaemon(true);
            return thread;
        };
        sender = new ScheduledThreadPoolExecutor(1, daemons, new ThreadPoolExecutor.DiscardPolicy());
        timer = new ScheduledThreadPoolExecutor(1, daemons, new ThreadPoolExecutor.DiscardPolicy());
        timer.setRemoveOnCancelPolicy(true);
        daemons.newThread(this::receive).start();
        sender.execute(ChildWarmUp::json);
    }

    long pid() {
        return child.pid();
    }

    boolean isAlive() {
        return !gone && child.isAlive();
    }

    boolean awaitIdle(Duration timeout) {
        try {
            return idle.get(timeout.toMillis(), TimeUnit.MILLISECONDS) && isAlive();
        } catch (TimeoutException | ExecutionException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    void awaitWarm(Duration timeout) {
        try {
            warm.await(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void awaitStart() {
        if (!awaitIdle(LONGEST_START)) {
            throw explainExit();
        }
    }

    /** Whether the child was asked to run native code, in its warm-up or in a solve. */
    boolean triedNativeCode() {
        return triedNativeCode;
    }

    /** Solves in a child that has started. Returns null where it was stopped and had to be killed. */
    @Nullable
    FinalStatus solve(SolveRequest request, CheckedProgress progress) {
        if (request.engine() != EngineChoice.OJALGO) {
            triedNativeCode = true;
        }
        submit(MessageType.REQUEST, request, request.stop().timeLimit());
        return await(progress::adoptStartPlan, message -> {
            switch (message.type()) {
                case ENGINE -> progress.engineChosen(message.body(EngineChoice.class));
                case PLAN -> progress.planFound(message.body(Plan.class), message.stage());
                case BOUND -> progress.boundChanged(message.body(BoundStatus.class), message.stage());
                case BASELINE -> progress.baselinePriced(message.body(Baseline.class));
                default -> throw new IllegalStateException("a solve cannot report " + message.type());
            }
        });
    }

    void stressTest(StressRequest request, Duration timeLimit, Consumer<StressResult> progress) {
        submit(MessageType.STRESS_REQUEST, request, timeLimit);
        await(() -> {}, message -> progress.accept(message.body(StressResult.class)));
    }

    private @Nullable FinalStatus await(Runnable meanwhile, Consumer<Message> reports) {
        FinalStatus status = null;
        try {
            meanwhile.run();
            status = follow(reports);
            if (status == null && !stopped) {
                throw explainExit();
            }
            if (status != null && status.failure() != null) {
                throw new SolverFailedException(status.failure(), status.cause());
            }
            return status;
        } finally {
            disarm();
            if (status == null) {
                child.kill();
            }
        }
    }

    synchronized void stop() {
        if (!stopped) {
            stopped = true;
            if (!alarms.isEmpty()) {
                askThenKill();
            }
        }
    }

    synchronized void reset() {
        stopped = false;
    }

    void close() {
        stopped = true;
        child.close();
        sender.shutdownNow();
        timer.shutdownNow();
    }

    private synchronized void submit(MessageType type, Record request, Duration timeLimit) {
        idle = new CompletableFuture<>();
        sender.execute(() -> child.send(Message.of(type, request)));
        alarm(timeLimit.plus(OVERRUN), this::stop);
        if (stopped) {
            askThenKill();
        }
    }

    /** The first alarm is the time limit's. */
    private synchronized void startLoaded() {
        if (!alarms.isEmpty()) {
            long left = Math.max(1, alarms.get(0).getDelay(TimeUnit.MILLISECONDS) - OVERRUN.toMillis());
            sender.execute(() -> child.send(Message.of(MessageType.START, left)));
        }
    }

    private void askThenKill() {
        sender.execute(() -> child.send(Message.of(MessageType.STOP)));
        alarm(KILL_GRACE, () -> {
            if (!idle.isDone()) {
                child.kill();
            }
        });
    }

    private void alarm(Duration after, Runnable action) {
        alarms.add(timer.schedule(action, after.toMillis(), TimeUnit.MILLISECONDS));
    }

    private synchronized void disarm() {
        alarms.forEach(alarm -> alarm.cancel(false));
        alarms.clear();
        stopped = false;
    }

    /** Passes on the child's reports up to its final status. Null where it has gone without one. */
    private @Nullable FinalStatus follow(Consumer<Message> reports) {
        try {
            while (true) {
                for (Message message : inbox.takeAll()) {
                    switch (message.type()) {
                        case FINAL_STATUS -> {
                            return message.body(FinalStatus.class);
                        }
                        case CLOSED -> {
                            return null;
                        }
                        default -> reports.accept(message);
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopped = true;
            return null;
        }
    }

    private void receive() {
        try {
            child.receive(message -> {
                switch (message.type()) {
                    case READY -> idle.complete(true);
                    case WARM -> {
                        nativeCodeLoads = true;
                        warm.countDown();
                    }
                    case ENGINE -> noteEngine(message);
                    case ENGINE_UNAVAILABLE -> engineUnavailable.accept(message.body(String.class));
                    case LOADED -> startLoaded();
                    default -> inbox.put(message.type(), message);
                }
            });
            if (warm.getCount() > 0 && !stopped) {
                // No solve may be there to ask why it has gone.
                var unused = explainExit();
            }
        } finally {
            gone = true;
            warm.countDown();
            idle.complete(false);
            inbox.put(MessageType.CLOSED, Message.of(MessageType.CLOSED));
        }
    }

    private void noteEngine(Message message) {
        if (message.body(EngineChoice.class) == EngineChoice.SCIP) {
            nativeCodeLoads = true;
        }
        inbox.put(message.type(), message);
    }

    /** A crash before native code has been seen to load lies with the machine, and not with one model. */
    private SolverFailedException explainExit() {
        SolverFailedException failure = child.explainExit();
        if (failure.isNativeCrash() && triedNativeCode && !nativeCodeLoads) {
            engineUnavailable.accept("Its native code crashed as it was loaded. " + failure.getMessage());
        }
        return failure;
    }
}
