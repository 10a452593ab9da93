package io.cellwright.jobs;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The steps that every change of a job shares. All of them need the caller's transaction. */
@Component
class Ledger {

    private final EntityManager entities;
    private final JobRepository repository;
    private final JdbcClient jdbc;
    private final JobSignals signals;
    private final ApplicationEventPublisher events;
    private final Clock clock;

    Ledger(
            EntityManager entities,
            JobRepository repository,
            JdbcClient jdbc,
            JobSignals signals,
            ApplicationEventPublisher events,
            Clock clock) {
        this.entities = entities;
        this.repository = repository;
        this.jdbc = jdbc;
        this.signals = signals;
        this.events = events;
        this.clock = clock;
    }

    Instant now() {
        return clock.instant();
    }

    /** Makes the server end this transaction if its node freezes, which would otherwise hold the locks for ever. */
    void limitLockTime() {
        jdbc.sql("set local idle_in_transaction_session_timeout = '10s'").update();
    }

    /** The job as it is now, locked until the transaction ends. */
    Optional<StoredJob> lock(UUID id) {
        limitLockTime();
        // A copy that this transaction read before it had the lock may be out of date.
        entities.flush();
        entities.detach(entities.getReference(StoredJob.class, id));
        return repository.findLockedById(id);
    }

    void insert(StoredJob job) {
        entities.persist(job);
        entities.flush();
    }

    /** Tells this node's listeners now, and all nodes at the commit. */
    void announceEnd(StoredJob job) {
        entities.flush();
        events.publishEvent(new JobEnded(job.view()));
        signals.send();
    }
}
