package io.cellwright.worker;

import io.cellwright.jobs.Lease;
import io.cellwright.jobs.RunProgress;
import io.cellwright.jobs.Runs;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Plan;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.SolveListener;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;

/**
 * Stores a run's progress. While the database is away it simply waits: the solver process goes on, and its newest plan
 * is the next that arrives here.
 */
final class Recorder implements SolveListener {

    private final RunProgress progress;
    private final Lease lease;
    private final Runs.Claim claim;
    private final Clock clock;
    private final Instant start;

    Recorder(RunProgress progress, Lease lease, Runs.Claim claim, Clock clock) {
        this.progress = progress;
        this.lease = lease;
        this.claim = claim;
        this.clock = clock;
        start = Objects.requireNonNull(claim.job().startedAt());
    }

    /** The time since this run's start. */
    Duration elapsed() {
        return Duration.between(start, clock.instant());
    }

    /** The job's time of solving, over all its runs. */
    Duration solved() {
        return claim.solvedBefore().plus(elapsed());
    }

    @Override
    public void engineChosen(EngineChoice engine) {
        Patiently.run(() -> progress.engine(lease, engine));
    }

    @Override
    public void planFound(Plan plan, Evaluation evaluation) {
        Duration at = solved();
        Patiently.run(() -> progress.plan(lease, plan, evaluation, at));
    }

    @Override
    public void boundRaised(double bound) {
        Duration at = solved();
        Patiently.run(() -> progress.bound(lease, bound, at));
    }

    @Override
    public void baselinePriced(Baseline baseline) {
        Patiently.run(() -> progress.baseline(lease, baseline));
    }
}
