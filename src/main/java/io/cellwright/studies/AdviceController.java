package io.cellwright.studies;

import io.cellwright.instances.Instances;
import io.cellwright.jobs.Job;
import io.cellwright.jobs.Jobs;
import io.cellwright.platform.errors.ApiException;
import io.cellwright.rendering.page.Page;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** The routes that help to choose parameters: the range of λ1 before a study, and the report after it. */
@RestController
class AdviceController {
    private final Studies studies;
    private final Jobs jobs;
    private final Instances instances;

    AdviceController(Studies studies, Jobs jobs, Instances instances) {
        this.studies = studies;
        this.jobs = jobs;
        this.instances = instances;
    }

    @GetMapping("/api/v1/instances/{id}/lambda1-range")
    Lambda1Range lambda1Range(@PathVariable UUID id) {
        return Lambda1Range.of(instances.find(id).orElseThrow(() -> ApiException.notFound("instance", id)));
    }

    @GetMapping(StudyController.PATH + "/{id}/report")
    ResponseEntity<byte[]> report(@PathVariable UUID id) {
        List<Job> runs = studies.runs(id);
        Findings findings = Findings.of(jobs.instanceOf(runs.get(0)), runs, jobs::solvedPlan);
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                .header("Content-Security-Policy", Page.CONTENT_SECURITY_POLICY)
                .body(StudyReport.html(findings).getBytes(StandardCharsets.UTF_8));
    }
}
