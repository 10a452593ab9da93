package io.cellwright.jobs;

import io.cellwright.platform.paging.PageOf;
import io.cellwright.platform.paging.PageQuery;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Component;

/** Lists jobs, newest first. Each filter has an index in that order. */
@Component
class JobListing {

    private static final Sort NEWEST_FIRST = Sort.by(Sort.Direction.DESC, "createdAt", "id");

    private final JobRepository repository;
    private final JobQueue queue;

    JobListing(JobRepository repository, JobQueue queue) {
        this.repository = repository;
        this.queue = queue;
    }

    /** @param statuses empty for all */
    PageOf<Job> page(List<JobStatus> statuses, @Nullable String instanceId, PageQuery query) {
        Specification<StoredJob> filter = Specification.unrestricted();
        List<JobStatus> wanted = statuses.stream().filter(Objects::nonNull).toList();
        if (!wanted.isEmpty()) {
            filter = filter.and((job, select, build) -> job.get("status").in(wanted));
        }
        if (instanceId != null && !instanceId.isEmpty()) {
            Optional<UUID> id = OpaqueId.parse(instanceId);
            if (id.isEmpty()) {
                return new PageOf<>(List.of(), query.page(), query.size(), 0);
            }
            filter = filter.and((job, select, build) -> build.equal(job.get("instanceId"), id.get()));
        }
        Page<StoredJob> page = repository.findAll(filter, query.pageable(NEWEST_FIRST));
        return new PageOf<>(queue.withPlaces(page.getContent()), query.page(), query.size(), page.getTotalElements());
    }
}
