package io.cellwright.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.cellwright.support.ApiClient;
import io.cellwright.support.ApiResponse;
import io.cellwright.support.ApiTest;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class StressTestApiIT extends ApiTest {

    private static final String TESTS = "/api/v1/stress-tests";

    /** One press of 700 hours is enough at α = 0.5, and serves seven futures of ten. Today there are two. */
    private static final String PRESS_SHOP = """
            {"name": "<b>Press & Co</b>", "periods": ["<i>Q1"], "cells": 1, "maxCellSize": 2,
             "machines": [{"id": "<Press>", "capacity": {"low": 700, "likely": 700, "high": 700},
                           "maintenanceCost": 10, "operatingCost": 2, "relocationCost": 4, "purchaseCost": [500]}],
             "parts": [{"id": "Lid", "batchSize": 1, "moveCost": 0, "demand": [{"low": 1, "high": 1000}],
                        "operations": [{"options": [{"machine": "<Press>", "hours": 1}]}]}],
             "initialLayout": [{"cell": 1, "machine": "<Press>", "count": 2}]}""";

    private JobCalls jobs;

    @BeforeEach
    void call() {
        jobs = new JobCalls(api);
    }

    private String solved(String instanceId, String fields) {
        return jobs.solve(instanceId, fields).required("id").asString();
    }

    private static String body(String job, String fields) {
        return "{'jobId': '%s', %s}".formatted(job, fields).replace('\'', '"');
    }

    private JsonNode ended(String id) {
        return api.get(TESTS + "/" + id + "?wait=100").expect(200).json();
    }

    @Test
    void aTestRunsThroughTheQueueAndOutlivesItsJob() {
        String shop = jobs.store(PRESS_SHOP);
        String job = solved(shop, "'alpha': 0.5");
        ApiClient keyed = api.withHeader("Idempotency-Key", UUID.randomUUID().toString());
        ApiResponse accepted =
                keyed.post(TESTS, body(job, "'samples': 1000, 'seed': 3")).expect(202);
        String path = TESTS + "/" + accepted.id();
        JsonNode test = ended(accepted.id());

        assertThat(accepted.header("Location")).isEqualTo(path);
        assertThat(keyed.post(TESTS, body(job, "'samples': 1000, 'seed': 3")).id())
                .isEqualTo(accepted.id());
        assertThat(JobCalls.status(test)).isEqualTo("SUCCEEDED");
        assertThat(test.required("samplesDone").intValue()).isEqualTo(1000);
        assertThat(test.required("servedInFull").doubleValue()).isCloseTo(0.7, within(0.06));
        assertThat(test.required("samplingError").doubleValue()).isCloseTo(0.031, within(1e-3));
        assertThat(test.required("planBeatsToday")).isEqualTo(test.required("servedInFull"));
        assertThat(test.at("/today/servedInFull").doubleValue()).isEqualTo(1);
        assertThat(test.at("/cost/p90").doubleValue()).isCloseTo(10 + 2 + 2 * 700, within(1e-6));
        assertThat(ended(api.post(TESTS, body(job, "'samples': 1000, 'seed': 3, 'threads': 1"))
                                .id())
                        .required("cost"))
                .isEqualTo(test.required("cost"));
        assertThat(api.get(JobCalls.JOBS + "/" + job + "/steps")
                        .expect(200)
                        .json()
                        .at("/steps/0/payback")
                        .doubleValue())
                .isEqualTo(0.2);

        assertThat(api.get(path + "/report").text()).containsPattern("Tests the plan of \\d+ \\w+ \\d{4}, .*α: 0.5");
        api.delete(JobCalls.JOBS + "/" + job).expect(204);
        String holders = TESTS + "?instanceId=" + shop;
        assertThat(api.delete("/api/v1/instances/" + shop).expect(409).detail()).contains(holders);
        assertThat(api.get(holders).expect(200).json().required("items").findValuesAsString("instanceId"))
                .containsExactly(shop, shop);
        assertThat(api.get(path + "/report").expect(200).text())
                .contains(
                        "&lt;Press&gt;",
                        "&lt;i&gt;Q1",
                        "1,000 samples",
                        "3.1 percentage points",
                        "since been deleted",
                        "<svg")
                .doesNotContain("<Press>", "<b>Press", "NaN");
        assertThat(api.get(TESTS)
                        .json()
                        .required("items")
                        .valueStream()
                        .map(item -> item.required("id").asString()))
                .contains(accepted.id());
        api.delete(path).expect(204);
        api.get(path).expect(404);
    }

    @Test
    void aCancelKeepsTheSamplesAndTheRoutesOfJobsAndTestsStayApart() {
        String shop = jobs.generated("large");
        String job = solved(shop, "'iterationLimit': 1");
        String id = api.post(TESTS, body(job, "'samples': 10000")).expect(202).id();
        String path = TESTS + "/" + id;
        await().atMost(JobCalls.PATIENCE)
                .until(() -> api.get(path).json().required("samplesDone").intValue() > 0);

        api.delete(path).expect(409);
        api.post(JobCalls.JOBS + "/" + id + "/cancel").expect(404);
        api.get(JobCalls.JOBS + "/" + id + "/result").expect(404);
        api.get(TESTS + "/" + job).expect(404);
        api.post(TESTS, body(id, "'samples': 1")).expect(422);
        assertThat(api.get(JobCalls.JOBS + "?instanceId=" + shop)
                        .json()
                        .required("total")
                        .intValue())
                .isEqualTo(1);
        assertThat(api.get(path + "/report").text()).contains("has not ended");
        JsonNode cancelled = api.post(path + "/cancel").expect(200).json();

        assertThat(JobCalls.status(cancelled)).isEqualTo("CANCELLED");
        assertThat(cancelled.required("samplesDone").intValue()).isBetween(1, 9_999);
        assertThat(cancelled.required("servedInFull").doubleValue()).isEqualTo(1);
        assertThat(api.get(path + "/report").text()).contains("of its 10,000 samples");

        JsonNode late = ended(api.post(TESTS, body(job, "'samples': 10000, 'timeLimitSeconds': 0.001"))
                .id());
        assertThat(JobCalls.status(late)).isEqualTo("SUCCEEDED");
        assertThat(late.required("samplesDone").intValue()).isLessThan(10_000);
    }

    @Test
    void badInputGetsEveryFaultAtOnceAndAJobWithoutAPlanAConflict() {
        assertThat(api.post(TESTS, body("nothing", "'samples': 0, 'correlation': 1.5, 'seed': 0.5, 'alpha': 1"))
                        .expect(422)
                        .pointers())
                .containsExactlyInAnyOrder("/jobId", "/samples", "/correlation", "/seed", "/alpha");

        String impossible = solved(jobs.store(PRESS_SHOP), "'maxUtilization': 0.1");
        assertThat(api.post(TESTS, body(impossible, "'samples': 1")).expect(409).detail())
                .contains("none exists");
    }

    @Test
    void aJobSaysWhyItEnded() {
        JsonNode stalled = jobs.solve(jobs.hardShop(), JobCalls.ENDLESS + ", 'stallSeconds': 0.3");

        assertThat(stalled.required("stopReason").asString()).isEqualTo("STALLED");
        assertThat(stalled.required("outcome").asString()).isEqualTo("FEASIBLE");
        assertThat(jobs.solve(jobs.hardShop(), "'iterationLimit': 10")
                        .required("stopReason")
                        .asString())
                .isEqualTo("LIMIT_REACHED");
        assertThat(jobs.solve(jobs.store(PRESS_SHOP), "'stallSeconds': 60")
                        .required("stopReason")
                        .asString())
                .isEqualTo("PROVEN");
    }
}
