package io.cellwright.jobs;

import io.cellwright.platform.errors.ApiException;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Collection;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import org.springframework.web.context.request.async.DeferredResult;

/** Holds an answer back until jobs have ended. While it waits, a request holds its socket and nothing else. */
@Component
public class LongPolls {

    private static final double LONGEST_WAIT_SECONDS = 3600;
    /** The container's own timeout is only a backstop behind ours. */
    private static final Duration BACKSTOP = Duration.ofMinutes(1);

    private final JobWaiters waiters;
    private final ExecutorService answering =
            Executors.newFixedThreadPool(2, new CustomizableThreadFactory("long-poll-"));

    LongPolls(JobWaiters waiters) {
        this.waiters = waiters;
    }

    /**
     * Answers when all of the jobs have ended or are gone, or when the time is up.
     *
     * @param seconds the request's {@code wait} parameter
     */
    public <T> DeferredResult<T> await(Collection<UUID> jobs, double seconds, Supplier<T> answer) {
        if (!(seconds >= 0)) {
            throw ApiException.invalidParameter("wait", "must be a number of seconds, 0 or more");
        }
        Duration patience = Duration.ofMillis(Math.round(Math.min(seconds, LONGEST_WAIT_SECONDS) * 1000));
        DeferredResult<T> result = new DeferredResult<>(patience.plus(BACKSTOP).toMillis());
        CompletableFuture<Boolean> end = waiters.endOf(jobs, patience);
        result.onCompletion(() -> end.cancel(false));
        var unused = end.thenRunAsync(() -> deliver(result, answer), answering);
        return result;
    }

    private static <T> void deliver(DeferredResult<T> result, Supplier<T> answer) {
        try {
            result.setResult(answer.get());
        } catch (RuntimeException e) {
            result.setErrorResult(e);
        }
    }

    @PreDestroy
    void close() {
        answering.shutdownNow();
    }
}
