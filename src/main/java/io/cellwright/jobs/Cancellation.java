package io.cellwright.jobs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Cancels jobs. The worker of a running job gets a moment to store its last plan and end the job itself. After that the
 * job is ended here, with the best stored plan, so a cancel takes effect in time even if the worker is frozen or dead.
 */
@Component
class Cancellation {

    private static final Duration WORKERS_MOMENT = Duration.ofMillis(1600);

    private final Ledger ledger;
    private final JobQueue queue;
    private final JobSignals signals;
    private final JobWaiters waiters;
    private final TransactionTemplate transaction;

    Cancellation(
            Ledger ledger, JobQueue queue, JobSignals signals, JobWaiters waiters, TransactionTemplate transaction) {
        this.ledger = ledger;
        this.queue = queue;
        this.signals = signals;
        this.waiters = waiters;
        this.transaction = transaction;
    }

    /** Returns when all of them have ended. */
    void cancel(Collection<UUID> ids) {
        List<UUID> running = new ArrayList<>();
        // Newest first: the running ones are the oldest, and stopping them first would only start the next.
        List<UUID> newestFirst = new ArrayList<>(ids);
        Collections.reverse(newestFirst);
        for (UUID id : newestFirst) {
            if (Boolean.TRUE.equals(transaction.execute(status -> request(id)))) {
                running.add(id);
            }
        }
        if (!running.isEmpty() && !waiters.endOf(running, WORKERS_MOMENT).join()) {
            running.forEach(id -> transaction.executeWithoutResult(status -> open(id).ifPresent(this::end)));
        }
    }

    /** Returns whether the job still runs. */
    private boolean request(UUID id) {
        StoredJob job = open(id).orElse(null);
        if (job == null) {
            return false;
        }
        if (job.status() == JobStatus.QUEUED) {
            end(job);
            return false;
        }
        job.requestCancel();
        signals.send();
        return true;
    }

    private Optional<StoredJob> open(UUID id) {
        return ledger.lock(id).filter(job -> !job.status().hasEnded());
    }

    private void end(StoredJob job) {
        job.cancel(ledger.now());
        queue.removeUnlessPicked(job.id());
        ledger.announceEnd(job);
    }
}
