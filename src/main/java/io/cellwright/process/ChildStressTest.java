package io.cellwright.process;

import io.cellwright.solver.Layouts;
import io.cellwright.solver.StressRequest;
import java.io.DataOutputStream;
import java.io.IOException;
import java.time.Duration;

/** One stress test inside the child. */
final class ChildStressTest implements ChildTask {

    private final ProgressSender sender;
    private final StressRequest request;
    private final Duration left;
    private volatile boolean stopped;
    private volatile boolean broken;

    ChildStressTest(StressRequest request, Duration left, DataOutputStream parent) {
        sender = new ProgressSender(parent);
        this.request = request;
        this.left = left;
    }

    @Override
    public boolean run() throws IOException, InterruptedException {
        new Thread(this::simulate, "stress-test").start();
        sender.send();
        return !broken;
    }

    @Override
    public void stop() {
        sender.flush();
        stopped = true;
    }

    @Override
    public void flush() {
        sender.flush();
    }

    private void simulate() {
        try {
            Layouts.stressTest(request, left, () -> stopped, sender::sampled);
            sender.finish(FinalStatus.DONE);
        } catch (RuntimeException | Error e) {
            broken = true;
            sender.finish(FinalStatus.crashed(e));
        }
    }
}
