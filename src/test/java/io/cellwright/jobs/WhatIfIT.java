package io.cellwright.jobs;

import static io.cellwright.jobs.JobCalls.JOBS;
import static io.cellwright.jobs.JobCalls.objective;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.cellwright.support.ApiTest;
import io.cellwright.support.Examples;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class WhatIfIT extends ApiTest {

    private JobCalls jobs;
    private String shop;

    @BeforeEach
    void storeShop() {
        jobs = new JobCalls(api);
        shop = jobs.example("paper-1");
    }

    @Test
    void anotherJobsLayoutIsKeptAndCostsMoreInHardTimes() {
        String first = solved(shop, "");

        JsonNode result = jobs.result(solved(shop, "'fixedLayout': '" + first + "', 'alpha': 1, 'capacity': 'LOW'"));

        assertThat(layouts(result)).isEqualTo(layouts(jobs.result(first)));
        assertThat(result.at("/fixedLayout").booleanValue()).isTrue();
        assertThat(result.at("/outcome").asString()).isEqualTo("OPTIMAL");
        assertThat(objective(result)).isGreaterThan(objective(jobs.result(first)));
    }

    @Test
    void aLayoutGivenAsRowsCostsWhatItsPlanDid() {
        JsonNode first = jobs.result(solved(shop, ""));

        JsonNode result = jobs.result(solved(shop, "'fixedLayout': " + layouts(first)));

        assertThat(objective(result)).isCloseTo(objective(first), withinPercentage(0.01));
    }

    @Test
    void anEmptyLayoutSubcontractsEverythingOnOneThread() {
        String id = solved(shop, "'fixedLayout': [[], []], 'threads': 2");
        JsonNode result = jobs.result(id);

        assertThat(jobs.get(id).at("/threads").intValue()).isEqualTo(1);

        assertThat(result.at("/costs/subcontracting").doubleValue())
                .isEqualTo(result.at("/totalCost").doubleValue());
    }

    @Test
    void aLayoutThatBreaksARuleIsInfeasible() {
        JsonNode job = jobs.solve(shop, "'fixedLayout': [[{'cell': 1, 'machine': 'M1', 'count': 11}], []]");

        assertThat(job.at("/outcome").asString()).isEqualTo("INFEASIBLE");
        assertThat(job.at("/infeasibility/causes/0/kind").asString()).isEqualTo("RULES");
    }

    @Test
    void anotherJobsLayoutMustFitTheInstance() {
        String first = solved(shop, "");
        String renamed = jobs.store(Examples.text("paper-1").replace("\"M1\"", "\"Lathe\""));

        assertThat(jobs.post(renamed, "'fixedLayout': '" + first + "'")
                        .expect(422)
                        .pointers())
                .containsOnly("/fixedLayout");
    }

    @Test
    void startingFromAPlanIsNeverWorseEvenWithNoTimeAndOutlivesItsSource() {
        String first = solved(shop, "");
        double before = objective(jobs.get(first));

        String second = jobs.submit(shop, "'startFrom': '" + first + "', 'timeLimitSeconds': 0.001");
        api.delete(JOBS + "/" + first).expect(204);

        assertThat(objective(jobs.awaitEnd(second))).isLessThanOrEqualTo(before);
    }

    @Test
    void aStartPlanThatNoLongerFitsTheForecastIsOnlyAHint() {
        String first = solved(shop, "");
        String changed = jobs.store(
                Examples.text("paper-1").replace("\"low\": 5600, \"high\": 6250", "\"low\": 6300, \"high\": 6900"));

        JsonNode job = jobs.solve(changed, "'startFrom': '" + first + "'");

        assertThat(job.at("/outcome").asString()).isEqualTo("OPTIMAL");
        assertThat(objective(job)).isCloseTo(objective(jobs.solve(changed, "")), withinPercentage(0.01));
    }

    @Test
    void theBaselineIsTheInitialLayoutKeptAndRoutedAtItsBest() {
        String today =
                "[{\"cell\": 1, \"machine\": \"M1\", \"count\": 3}, {\"cell\": 2, \"machine\": \"M3\", \"count\": 2}]";
        ObjectNode document = (ObjectNode) JsonMapper.shared().readTree(Examples.text("paper-1"));
        String settled =
                jobs.store(document.set("initialLayout", JsonMapper.shared().readTree(today))
                        .toString());

        JsonNode result = jobs.result(solved(settled, ""));

        double kept = objective(jobs.solve(settled, "'fixedLayout': [" + today + ", " + today + "]"));
        assertThat(objective(result.required("baseline"))).isCloseTo(kept, withinPercentage(0.01));
        assertThat(result.at("/baseline/saving").doubleValue())
                .isPositive()
                .isEqualTo(objective(result.required("baseline")) - objective(result));
    }

    @Test
    void anInitialLayoutThatBreaksARuleIsPricedAndSaysWhich() {
        String job = solved(jobs.example("floor-rules"), "'lambda2': 0");
        JsonNode result = jobs.result(job);
        JsonNode baseline = result.required("baseline");

        assertThat(baseline.at("/feasible").booleanValue()).isFalse();
        assertThat(baseline.at("/obstacles")).isNotEmpty();
        assertThat(baseline.at("/saving").doubleValue()).isEqualTo(objective(baseline) - objective(result));
    }

    private String solved(String instance, String fields) {
        return jobs.solve(instance, fields).required("id").asString();
    }

    private static List<JsonNode> layouts(JsonNode result) {
        return result.at("/plan/periods")
                .valueStream()
                .map(period -> period.required("layout"))
                .toList();
    }
}
