package io.cellwright.studies;

import io.cellwright.jobs.LongPolls;
import io.cellwright.platform.idempotency.Idempotency;
import io.cellwright.platform.paging.PageOf;
import io.cellwright.platform.paging.PageQuery;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.UUID;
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

/** The routes that start, follow and end studies. */
@RestController
@RequestMapping(StudyController.PATH)
class StudyController {
    static final String PATH = "/api/v1/studies";

    private static final String POLL_AFTER_SECONDS = "2";

    private final Studies studies;
    private final StudyOrderReader reader;
    private final LongPolls longPolls;
    private final Idempotency idempotency;

    StudyController(Studies studies, StudyOrderReader reader, LongPolls longPolls, Idempotency idempotency) {
        this.studies = studies;
        this.reader = reader;
        this.longPolls = longPolls;
        this.idempotency = idempotency;
    }

    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE, produces = MediaType.APPLICATION_JSON_VALUE)
    ResponseEntity<Study> submit(@RequestBody byte[] body, HttpServletRequest request) {
        UUID id = idempotency.once(request, body, studies::exists, () -> studies.submit(reader.read(body)));
        return ResponseEntity.accepted()
                .location(URI.create(request.getContextPath() + PATH + "/" + id))
                .header(HttpHeaders.RETRY_AFTER, POLL_AFTER_SECONDS)
                .body(studies.get(id));
    }

    @GetMapping
    PageOf<Study> list(PageQuery page) {
        return studies.newestFirst(page);
    }

    @GetMapping("/{id}")
    ResponseEntity<Study> get(@PathVariable UUID id) {
        Study study = studies.get(id);
        return study.status().hasEnded()
                ? ResponseEntity.ok(study)
                : ResponseEntity.ok()
                        .header(HttpHeaders.RETRY_AFTER, POLL_AFTER_SECONDS)
                        .body(study);
    }

    @GetMapping(path = "/{id}", params = "wait")
    DeferredResult<ResponseEntity<Study>> await(
            @PathVariable UUID id, @RequestParam(name = "wait", defaultValue = "0") double seconds) {
        return longPolls.await(studies.stored(id).jobIds(), seconds, () -> get(id));
    }

    @PostMapping("/{id}/cancel")
    Study cancel(@PathVariable UUID id) {
        studies.cancel(id);
        return studies.get(id);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id) {
        studies.delete(id);
    }
}
