package io.cellwright.jobs;

import static io.cellwright.jobs.JobCalls.JOBS;
import static io.cellwright.jobs.JobCalls.objective;
import static io.cellwright.jobs.JobCalls.status;
import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.support.ApiTest;
import io.cellwright.support.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

class SolvingIT extends ApiTest {

    private JobCalls jobs;

    @BeforeEach
    void prepareCalls() {
        jobs = new JobCalls(api);
    }

    @Test
    void theSpecificationsUntouchedExampleSolvesThePapersFirst() throws IOException {
        JsonNode spec = JsonMapper.shared().valueToTree(new Yaml().load(Files.readString(Path.of("openapi.yaml"))));
        JsonNode example = spec.at("/paths/~1api~1v1~1jobs/post/requestBody/content/application~1json/examples")
                .iterator()
                .next()
                .required("value");
        assertThat(example.required("instance")).isEqualTo(JsonMapper.shared().readTree(Examples.text("paper-1")));

        String id = api.post(JOBS, example.toString()).expect(202).id();

        JsonNode job = jobs.awaitEnd(id);
        JsonNode result = jobs.result(id);
        assertThat(job.at("/outcome").asString()).isEqualTo("OPTIMAL");
        assertThat(job.at("/engine").asString()).isIn("SCIP", "OJALGO");
        for (String figure : List.of("objective", "bound", "gap", "totalCost", "shortfall", "imbalance", "engine")) {
            assertThat(result.required(figure)).as(figure).isEqualTo(job.required(figure));
        }
        assertThat(result.at("/periods").size()).isEqualTo(2);
        assertThat(result.has("baseline")).isFalse();
        String plan = "'plan': " + result.required("plan");
        JsonNode evaluation = api.post(
                        "/api/v1/evaluations",
                        JobCalls.body(job.at("/instanceId").asString(), plan))
                .expect(200)
                .json();
        assertThat(evaluation.at("/feasible").booleanValue()).isTrue();
        assertThat(objective(evaluation)).isEqualTo(objective(job));
    }

    @Test
    void theHistoryOnlyImprovesAndEndsAtTheJobsFigures() {
        JsonNode job = jobs.solve(jobs.hardShop(), "'timeLimitSeconds': 3, 'gapTolerance': 0");

        List<JsonNode> points = api.get(JOBS + "/" + job.at("/id").asString() + "/history")
                .expect(200)
                .json()
                .required("points")
                .valueStream()
                .toList();

        assertThat(status(job)).isEqualTo("SUCCEEDED");
        assertThat(series(points, "seconds")).hasSizeGreaterThan(1).isSorted();
        assertThat(series(points, "objective")).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(series(points, "bound")).isSorted();
        assertThat(points).anyMatch(point -> point.hasNonNull("planStage"));
        assertThat(points).anyMatch(point -> point.hasNonNull("boundStage"));
        assertThat(points.get(points.size() - 1).get("objective")).isEqualTo(job.get("objective"));
        assertThat(points.get(points.size() - 1).get("bound")).isEqualTo(job.get("bound"));
    }

    @Test
    void aSeedAndAnIterationLimitTakeOneThreadAndGiveTheSamePlan() {
        String shop = jobs.hardShop();
        String fields = "'seed': 7, 'iterationLimit': 5000, 'timeLimitSeconds': 100";

        JsonNode first = jobs.solve(shop, fields);
        JsonNode second = jobs.solve(shop, fields);

        assertThat(first.at("/threads").intValue()).isEqualTo(1);
        assertThat(jobs.result(second.at("/id").asString()).required("plan"))
                .isEqualTo(jobs.result(first.at("/id").asString()).required("plan"));
    }

    @Test
    void anInfeasibleJobSaysWhy() {
        ObjectNode shop = (ObjectNode) JsonMapper.shared().readTree(Examples.text("paper-1"));
        shop.put("maxCellSize", 1).required("parts").forEach(part -> ((ObjectNode) part).remove("subcontractCost"));

        JsonNode job = jobs.solve(jobs.store(shop.toString()), "");

        assertThat(status(job)).isEqualTo("SUCCEEDED");
        assertThat(job.at("/outcome").asString()).isEqualTo("INFEASIBLE");
        assertThat(job.at("/infeasibility/causes/0/detail").asString()).isNotBlank();
        assertThat(List.of("objective", "bound", "gap")).noneMatch(job::hasNonNull);
        assertThat(api.get(JOBS + "/" + job.at("/id").asString() + "/result")
                        .expect(409)
                        .detail())
                .contains("none exists");
    }

    private static List<Double> series(List<JsonNode> points, String name) {
        return points.stream()
                .filter(point -> point.hasNonNull(name))
                .map(point -> point.get(name).doubleValue())
                .toList();
    }
}
