package io.cellwright.jobs;

import io.cellwright.jobs.JobDocuments.Kind;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.solver.SolveResult;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * How workers take jobs and give them up. Every method checks the lease under the job's row lock, and does nothing if
 * it is out of date. So each can be repeated when the connection broke and nobody knows whether it took effect.
 */
@Service
public class Runs {

    /** The name of the queue entries' task. It is stored. */
    public static final String TASK = "solve";

    private static final Logger LOG = LoggerFactory.getLogger(Runs.class);

    /** A job that is there to be taken, and how many of its runs have failed. */
    public record Offer(Job job, int failures) {}

    /**
     * A job that has been taken.
     *
     * @param startFrom its own best plan, or else the one that it was given
     * @param solvedBefore the time that earlier runs cover in its history
     */
    public record Claim(
            Job job, @Nullable Plan startFrom, @Nullable List<List<Placement>> fixedLayout, Duration solvedBefore) {}

    private final JobRepository repository;
    private final Ledger ledger;
    private final JobQueue queue;
    private final JobDocuments documents;
    private final JobHistory history;
    private final JobSignals signals;

    Runs(
            JobRepository repository,
            Ledger ledger,
            JobQueue queue,
            JobDocuments documents,
            JobHistory history,
            JobSignals signals) {
        this.repository = repository;
        this.ledger = ledger;
        this.queue = queue;
        this.documents = documents;
        this.history = history;
        this.signals = signals;
    }

    public Optional<Offer> offer(Lease lease) {
        return repository
                .findById(lease.job())
                .filter(job -> job.isOpenTo(lease.token()))
                .map(job -> new Offer(job.view(), job.failures()));
    }

    /** The queued jobs other than these, counted up to a limit. */
    public int countQueuedExcept(Collection<UUID> ids, int limit) {
        return queue.countQueuedExcept(ids, limit);
    }

    /** Whether the job still needs its queue entry. */
    public boolean isOpen(UUID id) {
        return repository.findById(id).filter(job -> !job.status().hasEnded()).isPresent();
    }

    /** False once the job is cancelled or taken over. */
    public boolean mayGoOn(Lease lease) {
        return repository
                .findById(lease.job())
                .filter(job -> job.isHeldBy(lease.token()) && !job.cancelRequested())
                .isPresent();
    }

    @Transactional
    public Optional<Claim> claim(Lease lease, int threads) {
        StoredJob job = ledger.lock(lease.job()).orElse(null);
        if (job != null && job.isOpenTo(lease.token())) {
            job.start(lease.token(), threads, ledger.now());
        }
        if (job == null || !job.isHeldBy(lease.token())) {
            return Optional.empty();
        }
        UUID id = job.id();
        Optional<Plan> start = documents
                .read(id, Kind.BEST_PLAN, Plan.class)
                .or(() -> documents.read(id, Kind.START_PLAN, Plan.class));
        Optional<List<List<Placement>>> layouts = documents
                .read(id, Kind.FIXED_LAYOUT, JobDocuments.Layouts.class)
                .map(JobDocuments.Layouts::periods);
        return Optional.of(new Claim(job.view(), start.orElse(null), layouts.orElse(null), history.length(id)));
    }

    /** Ends the job with what has been stored. The result adds only the verdict that no plan exists. */
    @Transactional
    public void finish(Lease lease, SolveResult result, Duration solved) {
        held(lease).ifPresent(job -> {
            if (job.cancelRequested()) {
                job.cancel(ledger.now());
            } else {
                job.succeed(result, ledger.now());
            }
            history.add(job.id(), solved, job.standing());
            ledger.announceEnd(job);
        });
    }

    /** Puts a job back through no fault of its own, as at a shutdown. */
    @Transactional
    public void release(Lease lease) {
        held(lease).ifPresent(job -> requeue(job, lease));
    }

    /**
     * Counts a failed run, also one that failed before it had claimed the job, so that nothing can fail for ever.
     *
     * @param limit the number of failed runs at which the job has failed
     * @return whether it was counted
     */
    @Transactional
    public boolean fail(Lease lease, Failure failure, int limit) {
        StoredJob job = ledger.lock(lease.job()).orElse(null);
        if (job == null || !(job.isHeldBy(lease.token()) || job.isOpenTo(lease.token()))) {
            return false;
        }
        job.countFailure();
        LOG.warn("A run of job {} failed ({} of at most {}): {}", job.id(), job.failures(), limit, failure.cause());
        if (job.failures() < limit || job.cancelRequested()) {
            requeue(job, lease);
        } else {
            String tries = job.failures() > 1 ? " The job was tried " + job.failures() + " times." : "";
            job.fail(new Failure(failure.cause() + tries, failure.remedy()), ledger.now());
            ledger.announceEnd(job);
        }
        return true;
    }

    private Optional<StoredJob> held(Lease lease) {
        return ledger.lock(lease.job()).filter(job -> job.isHeldBy(lease.token()));
    }

    private void requeue(StoredJob job, Lease lease) {
        if (job.cancelRequested()) {
            job.cancel(ledger.now());
            ledger.announceEnd(job);
        } else {
            LOG.info("Job {} goes back to the queue", job.id());
            job.requeue(lease.token());
            signals.send();
        }
    }
}
