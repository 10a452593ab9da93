package io.cellwright.studies;

import io.cellwright.instances.ChosenInstance;
import io.cellwright.instances.Instances;
import io.cellwright.jobs.Job;
import io.cellwright.jobs.JobOrder;
import io.cellwright.jobs.Jobs;
import io.cellwright.model.Parameters;
import io.cellwright.platform.errors.ApiException;
import io.cellwright.platform.paging.PageOf;
import io.cellwright.platform.paging.PageQuery;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Creates, reads, cancels and deletes studies. An unknown id is refused with a 404. */
@Service
class Studies {
    private static final Sort NEWEST_FIRST = Sort.by(Sort.Direction.DESC, "createdAt", "id");

    private final StudyRepository repository;
    private final Jobs jobs;
    private final Instances instances;
    private final Clock clock;

    Studies(StudyRepository repository, Jobs jobs, Instances instances, Clock clock) {
        this.repository = repository;
        this.jobs = jobs;
        this.instances = instances;
        this.clock = clock;
    }

    /** Queues all runs or none. They are queued in the order of the tour, so that neighbours follow each other. */
    @Transactional
    UUID submit(StudyOrder order) {
        Instant now = clock.instant();
        JobOrder template = order.template();
        UUID instanceId = instances.idOf(template.instance());
        ChosenInstance stored =
                new ChosenInstance(instanceId, template.instance().instance());
        Map<Parameters, UUID> jobIds = new HashMap<>();
        for (Parameters point : order.grid().tour()) {
            JobOrder run =
                    new JobOrder(stored, point, template.settings(), template.startFrom(), template.fixedLayout());
            jobIds.put(point, jobs.submit(run).id());
        }
        List<UUID> runs = order.grid().points().stream().map(jobIds::get).toList();
        return repository
                .saveAndFlush(new StoredStudy(instanceId, template.instance().id() == null, now, runs))
                .id();
    }

    boolean exists(UUID id) {
        return repository.existsById(id);
    }

    Study get(UUID id) {
        StoredStudy stored = stored(id);
        return Study.of(stored, runs(stored));
    }

    /** The snapshot keeps a study that is deleted meanwhile from losing its runs. */
    @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
    PageOf<Study> newestFirst(PageQuery page) {
        return PageOf.of(repository.findAll(page.pageable(NEWEST_FIRST)))
                .map(stored -> Study.of(stored, runs(stored)).withoutRuns());
    }

    /** In the order of the study's answer. */
    List<Job> runs(UUID id) {
        return runs(stored(id));
    }

    /** Returns when all runs have ended. They keep their best plans. */
    void cancel(UUID id) {
        jobs.cancelAll(runs(id).stream()
                .filter(job -> !job.status().hasEnded())
                .sorted(Comparator.comparing(Job::createdAt))
                .map(Job::id)
                .toList());
    }

    /** Deletes an ended study with its runs. */
    @Transactional
    void delete(UUID id) {
        List<Job> runs = runs(id);
        if (!Study.statusOf(runs).hasEnded()) {
            throw ApiException.conflict("Study " + id + " has not ended. Cancel it first.");
        }
        if (repository.remove(id) == 0) {
            throw unknown(id);
        }
        runs.forEach(job -> jobs.delete(job.id()));
    }

    StoredStudy stored(UUID id) {
        return repository.findById(id).orElseThrow(() -> unknown(id));
    }

    /** A run can only be missing if the study has been deleted since it was read. */
    private List<Job> runs(StoredStudy stored) {
        List<UUID> ids = stored.jobIds();
        Map<UUID, Job> found = jobs.getAll(ids).stream().collect(Collectors.toMap(Job::id, job -> job));
        if (found.size() < ids.size()) {
            throw unknown(stored.id());
        }
        return ids.stream().map(found::get).toList();
    }

    private static ApiException unknown(UUID id) {
        return ApiException.notFound("study", id);
    }
}
