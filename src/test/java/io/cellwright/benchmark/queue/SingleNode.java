package io.cellwright.benchmark.queue;

import static io.cellwright.jobs.JobCalls.JOBS;
import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.jobs.JobCalls;
import io.cellwright.support.Examples;
import io.cellwright.support.TestDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The benchmarks on one service with its default settings. */
record SingleNode(JobCalls jobs, TestDatabase database) {

    private static final int POLLERS = 4;
    private static final int STORED_JOBS = 100_000;

    /** From the POST of paper-1, inline, to the last byte of its result. */
    void latency() {
        String body = "{\"instance\": " + Examples.text("paper-1") + "}";
        Runnable solve = () -> {
            String id = jobs.api().post(JOBS, body).expect(202).id();
            jobs.awaitEnd(id);
            assertThat(jobs.result(id).at("/outcome").asString()).isEqualTo("OPTIMAL");
        };
        System.out.println("POST to result, first after the start: " + Timings.of(1, solve));
        System.out.println("POST to result, later: " + Timings.of(20, solve));
    }

    /** Clients that ask again as soon as they have an answer, while a solve has all the cores. */
    void polls() {
        String id = jobs.submit(jobs.generated("large"), JobCalls.ENDLESS);
        jobs.awaitPlan(id, 1);
        URI job = jobs.api().uri(JOBS + "/" + id);
        pollFor(job, Duration.ofSeconds(15));
        Duration measured = Duration.ofSeconds(10);
        Timings timings = pollFor(job, measured);
        System.out.println("Polls during a solve: " + timings.count() / measured.toSeconds() + " a second; " + timings);
        assertThat(JobCalls.status(jobs.get(id))).isEqualTo("RUNNING");
        System.out.println("Cancel of that solve: " + Timings.of(1, () -> jobs.cancel(id)));
    }

    void listing() {
        String shop = jobs.example("paper-1");
        String template = jobs.solve(shop, "").required("id").asString();
        database.jdbc().sql("""
                        insert into jobs
                        select copy.* from jobs, generate_series(1, ?) n, jsonb_populate_record(jobs, jsonb_build_object(
                            'id', gen_random_uuid(), 'created_at', created_at - n * interval '1 minute')) copy
                        where jobs.id = ?::uuid
                        """).params(STORED_JOBS, template).update();
        database.jdbc().sql("vacuum analyze jobs").update();
        for (String query : List.of(
                "",
                "status=SUCCEEDED",
                "status=FAILED",
                "instanceId=" + shop,
                "size=1000",
                "page=" + (STORED_JOBS / 20 - 1))) {
            System.out.println("GET /jobs?" + query + ": "
                    + Timings.of(50, () -> jobs.api().get(JOBS + "?" + query).expect(200)));
        }
    }

    private static Timings pollFor(URI job, Duration time) {
        Timings timings = new Timings();
        long end = System.nanoTime() + time.toNanos();
        Runnable poller = () -> {
            while (System.nanoTime() < end) {
                timings.time(() -> read(job));
            }
        };
        CompletableFuture.allOf(Stream.generate(
                                () -> CompletableFuture.runAsync(poller, task -> new Thread(task).start()))
                        .limit(POLLERS)
                        .toArray(CompletableFuture[]::new))
                .join();
        return timings;
    }

    /** The JDK's old client takes far less of the shared cores than its new one. It throws on any error status. */
    private static void read(URI uri) {
        try (InputStream answer = uri.toURL().openStream()) {
            answer.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
