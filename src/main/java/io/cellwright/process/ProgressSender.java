package io.cellwright.process;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Plan;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Contradiction;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.SolveListener;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.StressResult;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends the child's progress to the parent. The solver's threads only queue it, and a thread of its own sends it.
 *
 * <p>It pauses between plans, since each costs the parent time on the same cores: longer for a large plan, and longer
 * as the solve goes on. A stop or the final status ends the pause.
 */
final class ProgressSender implements SolveListener {

    private static final long SHORTEST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;
    private static final int ROWS_PER_MILLI = 35;
    private static final String UNNAMED_STAGE = "solver";

    private final DataOutputStream parent;
    private final ConflatingQueue<Supplier<Message>> outbox = new ConflatingQueue<>();
    private final CountDownLatch flushing = new CountDownLatch(1);

    private final List<Contradiction> contradictions = new CopyOnWriteArrayList<>();
    private volatile @Nullable Plan newest;
    private volatile @Nullable Double newestBound;

    ProgressSender(DataOutputStream parent) {
        this.parent = parent;
    }

    @Override
    public void engineUnavailable(String reason) {
        ScratchFolder.deleteOwnLibraries();
        sendNow(Message.of(MessageType.ENGINE_UNAVAILABLE, reason));
    }

    /** The parent must know that native code has loaded before it is used, to tell the two kinds of crash apart. */
    @Override
    public void engineChosen(EngineChoice engine) {
        sendNow(Message.of(MessageType.ENGINE, engine));
    }

    @Override
    public void planFound(Plan plan, Evaluation evaluation, String stage) {
        newest = plan;
        post(MessageType.PLAN, plan, stage);
    }

    @Override
    public void boundRaised(double bound, String stage) {
        newestBound = bound;
        post(MessageType.BOUND, new BoundStatus(bound, List.copyOf(contradictions)), stage);
    }

    @Override
    public void boundContradicted(Contradiction contradiction) {
        contradictions.add(contradiction);
        newestBound = contradiction.remainingBound();
        post(MessageType.BOUND, new BoundStatus(newestBound, List.copyOf(contradictions)), UNNAMED_STAGE);
    }

    @Override
    public void baselinePriced(Baseline baseline) {
        post(MessageType.BASELINE, baseline);
    }

    void sampled(Supplier<StressResult> soFar) {
        outbox.put(MessageType.SAMPLES, () -> Message.of(MessageType.SAMPLES, soFar.get()));
    }

    /** Reports what the result holds beyond the progress, and then the final status. */
    void finish(SolveResult result) {
        engineChosen(result.engine());
        if (result.plan() != null && !result.plan().equals(newest)) {
            post(MessageType.PLAN, result.plan(), UNNAMED_STAGE);
        }
        Double posted = newestBound;
        if (result.bound() != null && (posted == null || result.bound() > posted)) {
            boundRaised(result.bound(), UNNAMED_STAGE);
        }
        finish(FinalStatus.of(result));
    }

    void finish(FinalStatus status) {
        post(MessageType.FINAL_STATUS, status);
        flush();
    }

    /** From now on everything is sent at once. */
    void flush() {
        flushing.countDown();
    }

    /** Sends until the final status is out. */
    void send() throws IOException, InterruptedException {
        long paused = 0;
        while (true) {
            long pause = 0;
            for (Supplier<Message> item : outbox.takeAll()) {
                Message message = item.get();
                message.write(parent);
                if (message.type() == MessageType.FINAL_STATUS) {
                    return;
                }
                if (message.type() != MessageType.BASELINE) {
                    long rows = message.type() == MessageType.PLAN ? rows() : 0;
                    pause = Math.max(pause, Math.max(SHORTEST_PAUSE_MILLIS + paused / 30, rows / ROWS_PER_MILLI));
                }
            }
            pause = Math.min(pause, LONGEST_PAUSE_MILLIS);
            paused += flushing.await(pause, TimeUnit.MILLISECONDS) ? 0 : pause;
        }
    }

    private long rows() {
        Plan plan = newest;
        return plan == null
                ? 0
                : plan.periods().stream()
                        .mapToLong(period -> period.routing().size())
                        .sum();
    }

    private void sendNow(Message message) {
        try {
            message.write(parent);
        } catch (IOException parentHasGone) {
            // The main thread notices that too, and ends the process.
        }
    }

    private void post(MessageType type, Object body) {
        outbox.put(type, () -> Message.of(type, body));
    }

    private void post(MessageType type, Object body, String stage) {
        outbox.put(type, () -> Message.of(type, body, stage));
    }
}
