package io.cellwright.jobs.queue;

import io.cellwright.jobs.Claim;
import io.cellwright.jobs.Failure;
import io.cellwright.jobs.Job;
import io.cellwright.jobs.Lease;
import io.cellwright.jobs.SolveEnding;
import io.cellwright.jobs.store.JobStore;
import io.cellwright.jobs.store.StoredJob;
import io.cellwright.model.Plan;
import io.cellwright.solver.SolveResult;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * How workers take jobs and give them up. Every method checks the lease under the job's row lock, and does nothing if
 * it is out of date. So each can be repeated when the connection broke and nobody knows whether it took effect.
 */
@Service
public class Attempts {

    /** The name of the queue entries' task. It is stored. */
    public static final String TASK = "solve";

    private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);

    /** A job that is there to be taken, and how many of its attempts have failed. */
    public record Candidate(Job job, int failures) {}

    private final JobStore store;
    private final JobQueue queue;
    private final JobSignals signals;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Attempts(
            JobStore store,
            JobQueue queue,
            JobSignals signals,
            TransactionTemplate transaction,
            ApplicationEventPublisher events,
            Clock clock) {
        this.store = store;
        this.queue = queue;
        this.signals = signals;
        this.transaction = transaction;
        this.events = events;
        this.clock = clock;
    }

    public Optional<Candidate> candidate(Lease lease) {
        return store.find(lease.job())
                .filter(job -> job.isOpenTo(lease.token()))
                .map(job -> new Candidate(job.view(), job.failures()));
    }

    /** The queued jobs other than these, counted up to a limit. */
    public int countQueuedExcept(Collection<UUID> ids, int limit) {
        return queue.countQueuedExcept(ids, limit);
    }

    /** Whether the job still needs its queue entry. */
    public boolean isOpen(UUID id) {
        return store.find(id).filter(job -> !job.status().hasEnded()).isPresent();
    }

    /** False once the job is cancelled or taken over. */
    public boolean mayGoOn(Lease lease) {
        return store.find(lease.job())
                .filter(job -> job.isHeldBy(lease.token()) && !job.cancelRequested())
                .isPresent();
    }

    @Transactional
    public Optional<Claim> claim(Lease lease, int threads) {
        StoredJob job = store.lock(lease.job()).orElse(null);
        if (job != null && job.isOpenTo(lease.token())) {
            job.start(lease.token(), threads, clock.instant());
        }
        if (job == null || !job.isHeldBy(lease.token())) {
            return Optional.empty();
        }
        return Optional.of(store.claimOf(job));
    }

    /** Ends the job with what has been stored. The result adds only the proof that no plan exists. */
    public void finish(Lease lease, SolveResult result, Duration solved) {
        Plan last = result.plan();
        if (last != null && mayGoOn(lease)) {
            store.find(lease.job()).ifPresent(job -> events.publishEvent(new SolveEnding(job.view(), last)));
        }
        transaction.executeWithoutResult(status -> store.lockHeld(lease).ifPresent(job -> {
            end(job, now -> job.succeed(result, now));
            store.addToHistory(job, solved);
            store.announceEnd(job);
        }));
    }

    @Transactional
    public void finishStressTest(Lease lease) {
        store.lockHeld(lease).ifPresent(job -> {
            end(job, job::succeed);
            store.announceEnd(job);
        });
    }

    private void end(StoredJob job, Consumer<Instant> success) {
        if (job.cancelRequested()) {
            job.cancel(clock.instant());
        } else {
            success.accept(clock.instant());
        }
    }

    /** Puts a job back through no fault of its own, as at a shutdown. */
    @Transactional
    public void release(Lease lease) {
        store.lockHeld(lease).ifPresent(job -> requeue(job, lease));
    }

    /**
     * Counts a failed attempt, also one that failed before it had claimed the job, so that nothing can fail for ever.
     *
     * @param limit the number of failed attempts at which the job has failed
     * @return whether it was counted
     */
    @Transactional
    public boolean fail(Lease lease, Failure failure, int limit) {
        StoredJob job = store.lock(lease.job()).orElse(null);
        if (job == null || !(job.isHeldBy(lease.token()) || job.isOpenTo(lease.token()))) {
            return false;
        }
        job.countFailure();
        LOG.warn(
                "An attempt at job {} failed ({} of at most {}): {}", job.id(), job.failures(), limit, failure.cause());
        if (job.failures() < limit || job.cancelRequested()) {
            requeue(job, lease);
        } else {
            String tries = job.failures() > 1 ? " The job was tried " + job.failures() + " times." : "";
            job.fail(new Failure(failure.cause() + tries, failure.remedy()), clock.instant());
            store.announceEnd(job);
        }
        return true;
    }

    private void requeue(StoredJob job, Lease lease) {
        if (job.cancelRequested()) {
            job.cancel(clock.instant());
            store.announceEnd(job);
        } else {
            LOG.info("Job {} goes back to the queue", job.id());
            job.requeue(lease.token());
            signals.send();
        }
    }
}
