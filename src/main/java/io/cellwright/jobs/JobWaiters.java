package io.cellwright.jobs;

import java.time.Duration;
import java.util.List;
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

    private record Waiter(UUID job, CompletableFuture<Boolean> end) {}

    private final JdbcClient jdbc;
    private final Set<Waiter> waiting = ConcurrentHashMap.newKeySet();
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
        Waiter waiter = new Waiter(job, end);
        waiting.add(waiter);
        var unused = end.completeOnTimeout(false, closing ? 0 : patience.toMillis(), TimeUnit.MILLISECONDS)
                .whenComplete((ended, error) -> waiting.remove(waiter));
        return end;
    }

    int count() {
        return waiting.size();
    }

    /** Long polls would otherwise hold up the web server's graceful shutdown. */
    @EventListener(ContextClosedEvent.class)
    void wakeAll() {
        closing = true;
        waiting.forEach(waiter -> waiter.end().complete(false));
    }

    private void wakeEnded() {
        List<Waiter> asked = List.copyOf(waiting);
        if (asked.isEmpty()) {
            return;
        }
        Set<UUID> open = jdbc.sql("select id from jobs where id = any (?) and finished_at is null")
                .param(asked.stream().map(Waiter::job).distinct().toArray(UUID[]::new))
                .query(UUID.class)
                .set();
        asked.stream()
                .filter(waiter -> !open.contains(waiter.job()))
                .forEach(waiter -> waiter.end().complete(true));
    }
}
