package io.cellwright.jobs;

import io.cellwright.analysis.SolvedPlan;
import io.cellwright.instances.Instances;
import io.cellwright.jobs.JobDocuments.Kind;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.platform.errors.ApiException;
import io.cellwright.solver.Outcome;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What other features can do with jobs. An unknown id is refused with a 404. */
@Service
public class Jobs {

    private static final Logger LOG = LoggerFactory.getLogger(Jobs.class);

    private final JobRepository repository;
    private final Ledger ledger;
    private final JobQueue queue;
    private final JobDocuments documents;
    private final BestPlans bestPlans;
    private final PlanTurns turns;
    private final JobSignals signals;
    private final Cancellation cancellation;
    private final Removal removal;
    private final Instances instances;

    Jobs(
            JobRepository repository,
            Ledger ledger,
            JobQueue queue,
            JobDocuments documents,
            BestPlans bestPlans,
            PlanTurns turns,
            JobSignals signals,
            Cancellation cancellation,
            Removal removal,
            Instances instances) {
        this.repository = repository;
        this.ledger = ledger;
        this.queue = queue;
        this.documents = documents;
        this.bestPlans = bestPlans;
        this.turns = turns;
        this.signals = signals;
        this.cancellation = cancellation;
        this.removal = removal;
        this.instances = instances;
    }

    /** Stores an inline instance, the job and its queue entry, all or nothing. */
    @Transactional
    public Job submit(JobOrder order) {
        UUID instanceId = instances.idOf(order.instance());
        List<List<Placement>> layouts = order.fixedLayout();
        Packed packedLayouts = layouts == null ? null : Packed.of(new JobDocuments.Layouts(layouts));
        ledger.limitLockTime();
        queue.claimPlace();
        StoredJob stored = new StoredJob(order, instanceId, ledger.now());
        ledger.insert(stored);
        if (packedLayouts != null) {
            documents.write(stored.id(), Kind.FIXED_LAYOUT, packedLayouts);
        }
        UUID startFrom = order.startFrom();
        if (startFrom != null && !documents.copyStartPlan(startFrom, stored.id())) {
            throw ApiException.conflict("Job " + startFrom + " has no plan to start from.");
        }
        Job job = queue.withPlaces(List.of(stored)).get(0);
        queue.add(job);
        signals.send();
        LOG.info("Queuing job {} for instance {}", job.id(), instanceId);
        return job;
    }

    /** Lets a job start from another's best plan. Does nothing unless the one is queued and the other has a plan. */
    @Transactional
    public void suggestStart(UUID id, UUID from) {
        ledger.lock(id)
                .filter(job -> job.status() == JobStatus.QUEUED && documents.copyStartPlan(from, id))
                .ifPresent(job -> job.startFrom(from));
    }

    public Optional<Job> find(UUID id) {
        return repository.findById(id).map(job -> queue.withPlaces(List.of(job)).get(0));
    }

    public Job get(UUID id) {
        return find(id).orElseThrow(() -> unknown(id));
    }

    /** Those of the jobs that exist, in no particular order. */
    public List<Job> getAll(Collection<UUID> ids) {
        return queue.withPlaces(repository.findByIdIn(ids));
    }

    /** The newest jobs, newest first. */
    public List<Job> recent(int count) {
        return queue.withPlaces(repository.findByOrderByCreatedAtDescIdDesc(Limit.of(count)));
    }

    /** Cancels a job unless it has ended, and keeps its best plan. Takes up to 2 s; call it outside a transaction. */
    public Job cancel(UUID id) {
        cancellation.cancel(List.of(id));
        return get(id);
    }

    /** Like {@link #cancel}, for jobs in the order in which they were submitted. */
    public void cancelAll(Collection<UUID> ids) {
        cancellation.cancel(ids);
    }

    /** Deletes an ended job that nothing uses, within the caller's transaction if there is one. */
    public void delete(UUID id) {
        if (!get(id).status().hasEnded()) {
            throw ApiException.conflict("Job " + id + " has not ended. Cancel it first.");
        }
        if (!removal.deleteUnlessInUse(id)) {
            throw ApiException.conflict("Job " + id + " is a run of a study. Delete the study instead.");
        }
    }

    /** The best plan so far, checked and priced again. While there is none, it is refused with a 409. */
    public SolvedPlan solvedPlan(UUID id) {
        BestPlans.Snapshot snapshot = bestPlans.snapshot(id);
        Job job = snapshot.job();
        turns.await(snapshot.plan());
        Plan plan = snapshot.plan().unpack(Plan.class);
        Instance instance = instanceOf(job);
        return new SolvedPlan(
                instance,
                job.parameters(),
                plan,
                Evaluator.evaluate(instance, job.parameters(), plan),
                job.bound(),
                job.outcome(),
                job.engine(),
                job.fixedLayout(),
                snapshot.baseline(),
                snapshot.history());
    }

    /** The instance can only be gone if the job has been deleted since it was read. */
    public Instance instanceOf(Job job) {
        return instances.find(job.instanceId()).orElseThrow(() -> unknown(job.id()));
    }

    static ApiException unknown(UUID id) {
        return ApiException.notFound("job", id);
    }

    static ApiException noPlan(Job job) {
        String why = switch (job.status()) {
            case QUEUED -> "yet: it is queued";
            case RUNNING -> "yet: it is running";
            case CANCELLED -> "because it was cancelled before it found one";
            case FAILED -> "because it failed before it found one; the job's failure says why";
            case SUCCEEDED ->
                job.outcome() == Outcome.INFEASIBLE
                        ? "because none exists; the job's infeasibility says why"
                        : "because it found none within its limits; try a longer timeLimitSeconds";
        };
        return ApiException.conflict("Job " + job.id() + " has no plan " + why + ".");
    }
}
