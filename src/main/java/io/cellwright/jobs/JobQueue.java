package io.cellwright.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import io.cellwright.platform.errors.ApiException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;

/** The queue's entries, which db-scheduler hands to the workers by priority and then by age. */
@Component
class JobQueue {

    private static final long ADMISSION_LOCK = 0x4365_6c6c_4a6f_6273L;
    private static final Duration RETRY_WHEN_FULL = Duration.ofSeconds(30);

    private final SchedulerClient scheduler;
    private final JdbcClient jdbc;
    private final int maxLength;

    JobQueue(DataSource dataSource, JdbcClient jdbc, QueueSettings settings) {
        // Through this proxy an entry is written in the transaction that writes its job.
        this.scheduler = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(dataSource))
                .enablePriority()
                .build();
        this.jdbc = jdbc;
        this.maxLength = settings.maxLength();
    }

    /** Refuses if the queue is full. The lock keeps simultaneous requests from all seeing the last free place. */
    void claimPlace() {
        jdbc.sql("select pg_advisory_xact_lock(?)")
                .param(ADMISSION_LOCK)
                .query()
                .listOfRows();
        if (count(JobStatus.QUEUED) >= maxLength) {
            throw ApiException.tooManyRequests(
                    "The queue is full: at most %d jobs may wait. Try again later, or cancel jobs that are not needed."
                            .formatted(maxLength),
                    RETRY_WHEN_FULL);
        }
    }

    void add(Job job) {
        TaskInstance<Void> entry = new TaskInstance.Builder<Void>(
                        Runs.TASK, job.id().toString())
                .priority(job.settings().priority())
                .build();
        scheduler.scheduleIfNotExists(entry, job.createdAt());
    }

    /**
     * An entry that a worker has picked is left to that worker, which finds the job ended. The scheduler's own cancel
     * would throw there, or when a worker picks the entry at the same moment.
     */
    void removeUnlessPicked(UUID job) {
        jdbc.sql("delete from scheduled_tasks where task_name = ? and task_instance = ? and not picked")
                .params(Runs.TASK, job.toString())
                .update();
    }

    long count(JobStatus status) {
        return jdbc.sql("select count(*) from jobs where status = ?")
                .param(status.name())
                .query(Long.class)
                .single();
    }

    /** The queued jobs other than these, counted up to a limit. */
    int countQueuedExcept(Collection<UUID> ids, int limit) {
        return jdbc.sql("select count(*) from (select from jobs where status = 'QUEUED' and id <> all (?) limit ?) few")
                .param(ids.toArray(UUID[]::new))
                .param(limit)
                .query(Integer.class)
                .single();
    }

    Optional<Instant> oldestQueued() {
        return jdbc.sql("select created_at from jobs where status = 'QUEUED' order by created_at limit 1")
                .query((row, index) -> row.getTimestamp(1).toInstant())
                .optional();
    }

    /** The jobs as the API shows them, the queued ones with their places. */
    List<Job> withPlaces(List<StoredJob> jobs) {
        UUID[] queued = jobs.stream()
                .filter(job -> job.status() == JobStatus.QUEUED)
                .map(StoredJob::id)
                .toArray(UUID[]::new);
        Map<UUID, Integer> places = new HashMap<>();
        if (queued.length > 0) {
            jdbc.sql("""
                            select id, place
                            from (select id, row_number() over (order by priority desc, created_at, id) as place
                                  from jobs where status = 'QUEUED') queue
                            where id = any (?)
                            """).param(queued).query(row -> {
                places.put(row.getObject(1, UUID.class), row.getInt(2));
            });
        }
        return jobs.stream().map(job -> job.view(places.get(job.id()))).toList();
    }
}
