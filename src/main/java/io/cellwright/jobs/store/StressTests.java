package io.cellwright.jobs.store;

import io.cellwright.analysis.stress.StressSummary;
import io.cellwright.instances.Instances;
import io.cellwright.jobs.Job;
import io.cellwright.jobs.StressTest;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.platform.errors.ApiException;
import io.cellwright.platform.paging.PageOf;
import io.cellwright.platform.paging.PageQuery;
import io.cellwright.solver.StressResult;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.stereotype.Service;

/** Reads the jobs that are stress tests, and deletes those that have ended. Any other id is refused with a 404. */
@Service
public class StressTests {

    private final JobRepository repository;
    private final JobDocuments documents;
    private final Jobs jobs;
    private final Instances instances;

    /** A test with the samples that its figures rest on, and the shop and parameters of the plan that it tries. */
    public record Sampled(StressTest test, StressResult result, Instance shop, Parameters parameters) {}

    StressTests(JobRepository repository, JobDocuments documents, Jobs jobs, Instances instances) {
        this.repository = repository;
        this.documents = documents;
        this.jobs = jobs;
        this.instances = instances;
    }

    public boolean exists(UUID id) {
        return find(id).isPresent();
    }

    /** The id, once it is known to be a stress test's. It reads no samples. */
    public UUID known(UUID id) {
        return stored(id).id();
    }

    public StressTest get(UUID id) {
        return sampled(id).test();
    }

    /** The samples are read after the row, so a test that shows as ended has them all. */
    public Sampled sampled(UUID id) {
        StoredJob job = stored(id);
        StressResult result = documents
                .read(id, JobDocuments.Kind.STRESS_RESULT, StressResult.class)
                .orElse(StressResult.NONE);
        Job run = job.view();
        Instance shop = instances.find(run.instanceId()).orElseThrow(() -> ApiException.notFound("stress test", id));
        return new Sampled(view(job, result.samples(), StressSummary.of(shop, result)), result, shop, run.parameters());
    }

    public PageOf<StressTest> newestFirst(@Nullable UUID instanceId, PageQuery query) {
        Specification<StoredJob> tests =
                (job, select, build) -> build.isNotNull(job.get("asked").get("testedJob"));
        if (instanceId != null) {
            tests = tests.and((job, select, build) -> build.equal(job.get("instanceId"), instanceId));
        }
        return PageOf.of(repository.findAll(tests, query.pageable(Sort.by(Sort.Direction.DESC, "createdAt", "id"))))
                .map(job -> view(job, job.samplesDone(), null));
    }

    public void delete(UUID id) {
        if (!stored(id).status().hasEnded()) {
            throw ApiException.conflict("Stress test " + id + " has not ended. Cancel it first.");
        }
        jobs.deleteUnlessInUse(id);
    }

    private StoredJob stored(UUID id) {
        return find(id).orElseThrow(() -> ApiException.notFound("stress test", id));
    }

    private Optional<StoredJob> find(UUID id) {
        return repository.findById(id).filter(job -> job.stress() != null);
    }

    private StressTest view(StoredJob job, int samplesDone, @Nullable StressSummary summary) {
        return StressTest.of(
                jobs.withPlaces(List.of(job)).get(0), Objects.requireNonNull(job.stress()), samplesDone, summary);
    }
}
