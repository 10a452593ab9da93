package io.cellwright.jobs;

import io.cellwright.platform.errors.ApiException;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.http.ResponseEntity;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

/** {@code GET /jobs/{id}?wait=}. While it waits, a request holds its socket and nothing else. */
@RestController
class LongPollController {

    private static final double LONGEST_WAIT_SECONDS = 3600;
    /** The container's own timeout is only a backstop behind ours. */
    private static final Duration BACKSTOP = Duration.ofMinutes(1);

    private final Jobs jobs;
    private final JobWaiters waiters;
    private final ExecutorService answering =
            Executors.newFixedThreadPool(2, new CustomizableThreadFactory("long-poll-"));

    LongPollController(Jobs jobs, JobWaiters waiters) {
        this.jobs = jobs;
        this.waiters = waiters;
    }

    @GetMapping(path = JobController.PATH + "/{id}", params = "wait")
    DeferredResult<ResponseEntity<Job>> await(
            @PathVariable UUID id, @RequestParam(name = "wait", defaultValue = "0") double seconds) {
        if (!(seconds >= 0)) {
            throw ApiException.invalidParameter("wait", "must be a number of seconds, 0 or more");
        }
        Duration patience = Duration.ofMillis(Math.round(Math.min(seconds, LONGEST_WAIT_SECONDS) * 1000));
        DeferredResult<ResponseEntity<Job>> answer =
                new DeferredResult<>(patience.plus(BACKSTOP).toMillis());
        CompletableFuture<Boolean> end = waiters.endOf(id, patience);
        answer.onCompletion(() -> end.cancel(false));
        if (!answer(answer, id, false)) {
            var unused = end.thenRunAsync(() -> answer(answer, id, true), answering);
        }
        return answer;
    }

    /** Answers if the job has ended or cannot be read, or if it must. */
    private boolean answer(DeferredResult<ResponseEntity<Job>> answer, UUID id, boolean inAnyCase) {
        try {
            Job job = jobs.get(id);
            return (inAnyCase || job.status().hasEnded()) && answer.setResult(JobController.polled(job));
        } catch (RuntimeException e) {
            return answer.setErrorResult(e);
        }
    }

    @PreDestroy
    void close() {
        answering.shutdownNow();
    }
}
