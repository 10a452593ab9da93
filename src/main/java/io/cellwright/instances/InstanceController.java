package io.cellwright.instances;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.cellwright.formats.json.ModelJson;
import io.cellwright.model.Instance;
import io.cellwright.platform.errors.ApiException;
import io.cellwright.platform.paging.PageOf;
import io.cellwright.platform.paging.PageQuery;
import java.util.UUID;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.data.domain.Sort;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Lists, shows and deletes stored instances. */
@RestController
@RequestMapping(IntakeController.PATH)
class InstanceController {

    private record WithId(UUID id, @JsonUnwrapped Instance instance) {}

    private final Instances instances;

    InstanceController(Instances instances) {
        this.instances = instances;
    }

    @GetMapping
    PageOf<InstanceSummary> list(PageQuery page) {
        return PageOf.of(instances.newestFirst(page.pageable(Sort.unsorted())));
    }

    @GetMapping(path = "/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
    byte[] get(@PathVariable UUID id) {
        Instance instance = instances.find(id).orElseThrow(() -> ApiException.notFound("instance", id));
        return ModelJson.mapper().writeValueAsBytes(new WithId(id, instance));
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void delete(@PathVariable UUID id) {
        try {
            if (!instances.delete(id)) {
                throw ApiException.notFound("instance", id);
            }
        } catch (DataIntegrityViolationException inUse) {
            throw ApiException.conflict(
                    "Jobs, studies or stress tests use this instance. Delete them first. GET /api/v1/jobs?instanceId="
                            + id
                            + " lists its jobs and the runs of its studies, and GET /api/v1/stress-tests?instanceId="
                            + id + " its stress tests.");
        }
    }
}
