package io.cellwright.jobs;

import io.cellwright.solver.Sampling;
import java.time.Duration;
import java.util.UUID;

/** What makes an entry of the queue a stress test. Its seed, time limit and threads are among its job's settings. */
public record StressOrder(UUID testedJob, int samples, double correlation) {

    public static final Duration USUAL_TIME_LIMIT = Duration.ofHours(1);

    public Sampling sampling(JobSettings settings) {
        return new Sampling(samples, settings.seed(), correlation);
    }
}
