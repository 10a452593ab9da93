package io.cellwright.jobs;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Those who wait for jobs to end. A waiter is an entry in a map, and one query serves them all. */
@Component
class JobWaiters {

    private final JdbcClient jdbc;
    private final Map<CompletableFuture<Boolean>, UUID> waiting = new ConcurrentHashMap<>();
    private volatile boolean closing;

    JobWaiters(JdbcClient jdbc, JobSignals signals) {
        this.jdbc = jdbc;
        signals.subscribe(this::wakeEnded);
    }

    /**
     * Completes with true when the job has ended or is gone, and with false when the time is up or the service stops.
     * Look at the job after this call, not before: then an end in between is seen one way or the other.
     */
    CompletableFuture<Boolean> endOf(UUID job, Duration patience) {
        CompletableFuture<Boolean> end = new CompletableFuture<>();
        waiting.put(end, job);
        var unused = end.completeOnTimeout(false, closing ? 0 : patience.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((ended, error) -> waiting.remove(end));
        return end;
    }

    /** Long polls would otherwise hold up the web server's graceful shutdown. */
    @EventListener(ContextClosedEvent.class)
    void wakeAll() {
        closing = true;
        waiting.keySet().forEach(end -> end.complete(false));
    }

    private void wakeEnded() {
        Map<CompletableFuture<Boolean>, UUID> asked = new HashMap<>(waiting);
        if (asked.isEmpty()) {
            return;
        }
        Set<UUID> open = jdbc.sql("select id from jobs where id = any (?) and finished_at is null")
                .param(asked.values().stream().distinct().toArray(UUID[]::new))
                .query(UUID.class)
                .set();
        asked.forEach((end, job) -> {
            if (!open.contains(job)) {
                end.complete(true);
            }
        });
    }
}
