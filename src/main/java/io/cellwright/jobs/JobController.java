package io.cellwright.jobs;

import io.cellwright.analysis.ProgressPoint;
import io.cellwright.platform.idempotency.Idempotency;
import io.cellwright.platform.paging.PageOf;
import io.cellwright.platform.paging.PageQuery;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;

/** The routes of jobs, but for the model's export. */
@RestController
@RequestMapping(JobController.PATH)
class JobController {

    static final String PATH = "/api/v1/jobs";

    private static final String POLL_AFTER_SECONDS = "1";

    record History(List<ProgressPoint> points) {}

    private final Jobs jobs;
    private final JobOrderReader reader;
    private final JobListing listing;
    private final JobHistory history;
    private final LongPolls longPolls;
    private final Idempotency idempotency;

    JobController(
            Jobs jobs,
            JobOrderReader reader,
            JobListing listing,
            JobHistory history,
            LongPolls longPolls,
            Idempotency idempotency) {
        this.jobs = jobs;
        this.reader = reader;
        this.listing = listing;
        this.history = history;
        this.longPolls = longPolls;
        this.idempotency = idempotency;
    }

    /** The body is read inside the creation, so that a repeat is answered also when what it names has gone since. */
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<Job> submit(@RequestBody byte[] body, HttpServletRequest request) {
        UUID id = idempotency.once(
                request,
                body,
                earlier -> jobs.find(earlier).isPresent(),
                () -> jobs.submit(reader.read(body)).id());
        return ResponseEntity.accepted()
                .location(URI.create(request.getContextPath() + PATH + "/" + id))
                .header(HttpHeaders.RETRY_AFTER, POLL_AFTER_SECONDS)
                .body(jobs.get(id));
    }

    @GetMapping
    PageOf<Job> list(
            @RequestParam(required = false) @Nullable List<JobStatus> status,
            @RequestParam(required = false) @Nullable String instanceId,
            PageQuery page) {
        return listing.page(status == null ? List.of() : status, instanceId, page);
    }

    @GetMapping("/{id}")
    ResponseEntity<Job> get(@PathVariable UUID id) {
        Job job = jobs.get(id);
        ResponseEntity.BodyBuilder answer = ResponseEntity.ok();
        return (job.status().hasEnded() ? answer : answer.header(HttpHeaders.RETRY_AFTER, POLL_AFTER_SECONDS))
                .body(job);
    }

    @GetMapping(path = "/{id}", params = "wait")
    DeferredResult<ResponseEntity<Job>> await(
            @PathVariable UUID id, @RequestParam(name = "wait", defaultValue = "0") double seconds) {
        return longPolls.await(List.of(id), seconds, () -> get(id));
    }

    @GetMapping("/{id}/result")
    JobResult result(@PathVariable UUID id) {
        return JobResult.of(jobs.solvedPlan(id));
    }

    @GetMapping("/{id}/history")
    History history(@PathVariable UUID id) {
        return new History(history.of(jobs.get(id).id()));
    }

    @PostMapping("/{id}/cancel")
    Job cancel(@PathVariable UUID id) {
        return jobs.cancel(id);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id) {
        jobs.delete(id);
    }
}
