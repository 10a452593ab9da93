package io.cellwright.worker;

import io.cellwright.jobs.Job;
import io.cellwright.jobs.JobSettings;
import io.cellwright.jobs.Lease;
import io.cellwright.jobs.RunProgress;
import io.cellwright.jobs.Runs;
import io.cellwright.process.SolverFailedException;
import io.cellwright.process.SolverProcess;
import io.cellwright.solver.Outcome;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.StopRule;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Clock;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Takes an admitted job through one run, and stores how that ended. */
@Component
class JobRunner {

    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final Duration[] BUCKETS = IntStream.of(1, 2, 5, 15, 30, 65, 120, 300, 900, 3600)
            .mapToObj(Duration::ofSeconds)
            .toArray(Duration[]::new);

    private final Runs runs;
    private final RunProgress progress;
    private final FailedRuns failedRuns;
    private final Clock clock;
    private final Timer waits;
    private final Timer solves;

    JobRunner(Runs runs, RunProgress progress, FailedRuns failedRuns, Clock clock, MeterRegistry meters) {
        this.runs = runs;
        this.progress = progress;
        this.failedRuns = failedRuns;
        this.clock = clock;
        waits = timer("cellwright.jobs.wait", "From a job's submission to its first start", meters);
        solves = timer("cellwright.jobs.solve", "From the start of a run to its end", meters);
    }

    void run(Run run, ProcessPool pool) {
        SolverProcess process = null;
        try {
            process = pool.borrow(run.share());
            // The job stays queued until the process is up, so that its time limit goes into solving.
            process.awaitStart();
            if (!run.wasStopped()) {
                claimAndSolve(run, process);
            }
        } catch (SolverFailedException e) {
            Patiently.run(() -> {
                if (run.wasStopped()) {
                    runs.release(run.lease());
                } else {
                    failedRuns.solverFailed(run, e);
                }
            });
        } finally {
            run.solvesIn(null);
            if (process != null) {
                pool.giveBack(process);
            }
        }
    }

    private void claimAndSolve(Run run, SolverProcess process) {
        Lease lease = run.lease();
        Runs.Claim claim =
                Patiently.get(() -> runs.claim(lease, run.share().threads())).orElse(null);
        if (claim == null) {
            return;
        }
        Job job = claim.job();
        LOG.info(
                "Attempt {} starts in process {} with {} threads and {} MB",
                job.attempts(),
                process.pid(),
                run.share().threads(),
                run.share().memory() >> 20);
        if (job.attempts() == 1) {
            waits.record(Duration.between(job.createdAt(), clock.instant()));
        }
        Recorder recorder = new Recorder(progress, lease, claim, clock);
        run.solvesIn(process);
        SolveResult result = process.solve(request(run, claim, recorder.elapsed()), recorder);
        Duration solved = recorder.solved();
        solves.record(recorder.elapsed());
        boolean conclusive = result.outcome() == Outcome.OPTIMAL || result.outcome() == Outcome.INFEASIBLE;
        if (run.wasStopped() && !conclusive) {
            Patiently.run(() -> runs.release(lease));
        } else {
            Patiently.run(() -> runs.finish(lease, result, solved));
        }
    }

    private static SolveRequest request(Run run, Runs.Claim claim, Duration spent) {
        JobSettings settings = claim.job().settings();
        Duration left = Collections.max(List.of(settings.timeLimit().minus(spent), Duration.ofMillis(1)));
        return new SolveRequest(
                run.instance(),
                claim.job().parameters(),
                new StopRule(left, settings.gapTolerance(), settings.iterationLimit()),
                settings.engine(),
                settings.seed(),
                run.share().threads(),
                claim.startFrom(),
                claim.fixedLayout());
    }

    private static Timer timer(String name, String description, MeterRegistry meters) {
        return Timer.builder(name)
                .description(description)
                .serviceLevelObjectives(BUCKETS)
                .register(meters);
    }
}
