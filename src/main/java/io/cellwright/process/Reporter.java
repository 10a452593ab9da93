package io.cellwright.process;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Plan;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.SolveListener;
import io.cellwright.solver.SolveResult;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The child's voice. The solver's threads only drop things into a mailbox, and a thread of its own sends them.
 *
 * <p>It pauses between plans, since each costs the parent time on the same cores: longer for a large plan, and longer
 * as the solve goes on. A stop or the verdict ends the pause.
 */
final class Reporter implements SolveListener {

    private static final long SHORTEST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;
    private static final int ROWS_PER_MILLI = 35;

    private final DataOutputStream parent;
    private final Mailbox<Supplier<Message>> outbox = new Mailbox<>();
    private final CountDownLatch hurry = new CountDownLatch(1);

    private volatile @Nullable Plan newest;

    Reporter(DataOutputStream parent) {
        this.parent = parent;
    }

    @Override
    public void engineChosen(EngineChoice engine) {
        post(Topic.ENGINE, engine);
    }

    @Override
    public void planFound(Plan plan, Evaluation evaluation) {
        newest = plan;
        post(Topic.PLAN, plan);
    }

    @Override
    public void boundRaised(double bound) {
        post(Topic.BOUND, bound);
    }

    @Override
    public void baselinePriced(Baseline baseline) {
        post(Topic.BASELINE, baseline);
    }

    /** Reports what the result holds beyond the progress, and then the verdict. */
    void finish(SolveResult result) {
        engineChosen(result.engine());
        if (result.plan() != null && !result.plan().equals(newest)) {
            post(Topic.PLAN, result.plan());
        }
        if (result.bound() != null) {
            boundRaised(result.bound());
        }
        if (result.baseline() != null) {
            baselinePriced(result.baseline());
        }
        finish(Verdict.of(result));
    }

    void finish(Verdict verdict) {
        post(Topic.VERDICT, verdict);
        hurry();
    }

    /** From now on everything is sent at once. */
    void hurry() {
        hurry.countDown();
    }

    /** Sends until the verdict is out. */
    void send() throws IOException, InterruptedException {
        long paused = 0;
        while (true) {
            long pause = 0;
            for (Supplier<Message> item : outbox.takeAll()) {
                Message message = item.get();
                message.write(parent);
                if (message.topic() == Topic.VERDICT) {
                    return;
                }
                if (message.topic() == Topic.PLAN || message.topic() == Topic.BOUND) {
                    long rows = message.topic() == Topic.PLAN ? rows() : 0;
                    pause = Math.max(pause, Math.max(SHORTEST_PAUSE_MILLIS + paused / 30, rows / ROWS_PER_MILLI));
                }
            }
            pause = Math.min(pause, LONGEST_PAUSE_MILLIS);
            paused += hurry.await(pause, TimeUnit.MILLISECONDS) ? 0 : pause;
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

    private void post(Topic topic, Object body) {
        outbox.put(topic, () -> Message.of(topic, body));
    }
}
