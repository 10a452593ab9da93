package io.cellwright.benchmark.queue;

import static org.awaitility.Awaitility.await;

import io.cellwright.jobs.JobCalls;
import io.cellwright.support.ServiceProcess;
import io.cellwright.support.TestDatabase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * 300 small jobs over three processes, each of which takes a third and is then killed and replaced. A trigger in
 * the database records every write that leaves a job ended, so a second end or a late write would show.
 */
final class Churn {

    private static final int JOBS = 300;
    private static final int NODES = 3;
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final TestDatabase database = TestDatabase.create();
    private final List<ServiceProcess> nodes = new ArrayList<>();

    /** Returns whether every job ended exactly once, with the known optimum. */
    boolean run() {
        List<String> settings = new ArrayList<>(database.settings());
        settings.add("--cellwright.worker.cores=1");
        try {
            IntStream.range(0, NODES).forEach(node -> nodes.add(ServiceProcess.launch(settings)));
            nodes.forEach(ServiceProcess::awaitReady);
            recordEnds();
            for (int node = 0; node < NODES; node++) {
                submitShare(nodes.get(node));
                nodes.get(node).kill();
                nodes.add(ServiceProcess.launch(settings));
            }
            await().atMost(PATIENCE)
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> count("jobs where finished_at is null") == 0);
            return report();
        } finally {
            nodes.forEach(ServiceProcess::close);
        }
    }

    private void recordEnds() {
        database.jdbc().sql("""
                        create table ends (job uuid);
                        create function record_end() returns trigger language plpgsql as
                            'begin insert into ends values (new.id); return null; end';
                        create trigger record_end after update on jobs for each row
                            when (new.finished_at is not null or old.finished_at is not null) execute function record_end()
                        """).update();
    }

    private static void submitShare(ServiceProcess node) {
        JobCalls jobs = new JobCalls(node.api().unchecked());
        String shop = jobs.example("paper-1");
        IntStream.range(0, JOBS / NODES).parallel().forEach(seed -> jobs.submit(shop, "'seed': " + seed));
    }

    private boolean report() {
        long right = count("jobs where outcome = 'OPTIMAL' and abs(objective / 288690.99 - 1) <= 0.0001");
        long once = count("(select from ends group by job having count(*) = 1) once");
        System.out.printf(
                "Churn: %d jobs, %d kills. Optimal: %d. Ended exactly once: %d. Taken over from a killed worker: %d%n",
                JOBS, NODES, right, once, count("jobs where failures > 0"));
        return right == JOBS && once == JOBS;
    }

    private long count(String rows) {
        return database.jdbc()
                .sql("select count(*) from " + rows)
                .query(Long.class)
                .single();
    }
}
