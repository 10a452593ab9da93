package io.cellwright.studies.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.TwoBays;
import io.cellwright.formats.json.ModelJson;
import io.cellwright.jobs.Job;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.Plan;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** Studies of the two bays, where keeping the drill in the east costs 1,400 and moving it 900. */
class StudyReportTest {

    private static final int EAST = 2;
    private static final int WEST = 1;

    private final List<Job> runs = new ArrayList<>();
    private final Map<UUID, SolvedPlan> plans = new HashMap<>();
    private Instance shop = TwoBays.shop("EUR", "West");
    private Baseline today = TwoBays.solved("EUR", null, null).baseline();
    private Parameters shared = TwoBays.PARAMETERS;
    private boolean fixedLayout;

    @Test
    void provenRunsGetAPlainHeadline() {
        run(0, EAST, 1400.0);
        run(null, WEST, 900.0);

        assertThat(headline()).isEqualTo("1 move gives all of the saving: 500 EUR.");
        assertThat(page().select("header").text()).contains("4 May 2027");
    }

    @Test
    void aWideGapStandsInTheHeadline() {
        run(1, EAST, 1000.0);
        run(2, WEST, 890.0);

        assertThat(headline())
                .endsWith(
                        "only the best plans found: with a limit of 1, one may exist that is better by up to 400 EUR.");
        assertThat(page().select("#answer .warning").text()).contains("The largest gap is 29%");
    }

    @Test
    void aMissingBoundStandsInTheHeadline() {
        run(0, EAST, 1400.0);
        run(1, WEST, null);

        assertThat(headline()).contains("some runs have no proven bound");
    }

    @Test
    void noSavingComesWithTheReserveThatExplainsIt() {
        today = TwoBays.solved("EUR", null, 0.98).baseline();
        shared = shared.withMaxUtilization(0.96);
        run(0, EAST, 1400.0);
        run(1, EAST, 1400.0);

        assertThat(headline()).isEqualTo("No run saves anything against today's layout.");
        assertThat(page().select("#moves .warning").text()).contains("above 96%", "up to 98%");
    }

    @Test
    void aBrokenRuleExplainsWhyTightLimitsLeaveNoPlanAndTheRestCostMore() {
        SolvedPlan wish = TwoBays.withDrillBannedFromTheEast(null);
        shop = wish.instance();
        today = wish.baseline();
        runs.add(job(shared.withMaxRelocations(0), null, Outcome.INFEASIBLE));
        run(1, WEST, 1800.0);

        assertThat(headline())
                .isEqualTo(
                        "No plan is possible with a limit of 0 moves. No run saves anything against today's layout. The best takes 1 move, and is worse by 400 EUR.");
        assertThat(page().select("#moves .warning").text()).contains("Drill may not stand in cell 2");
    }

    @Test
    void withoutALayoutTodayTheRunsAreSetAgainstTheTightest() {
        ObjectNode document = ModelJson.mapper().valueToTree(shop);
        document.putArray("initialLayout");
        shop = ModelJson.mapper().treeToValue(document.put("freeFirstPeriod", true), Instance.class);
        today = null;
        run(0, EAST, 1400.0);
        run(
                1,
                new Plan(List.of(
                        TwoBays.plan(EAST).periods().get(0),
                        TwoBays.plan(WEST).periods().get(1))),
                1200.0);

        assertThat(headline())
                .startsWith("The shop's data has no layout today")
                .contains("against run 1", "0 moves, for a total of 1,400 EUR")
                .endsWith("1 move gives all of the saving: 200 EUR.");
    }

    @Test
    void aLayoutThatWasNotPricedIsNotCalledAbsent() {
        today = null;
        run(0, EAST, 1400.0);
        run(1, WEST, 900.0);

        assertThat(headline()).startsWith("Today's layout has not been priced");
    }

    @Test
    void theBoundsOfAGivenLayoutClaimNothingOfOtherPlans() {
        fixedLayout = true;
        runs.add(job(shared.withMaxRelocations(0), null, Outcome.INFEASIBLE));
        run(1, WEST, 900.0);

        assertThat(page().text())
                .contains("The given layout allows no plan at", "their gaps hold for it alone")
                .doesNotContain("No plan saves more", "No plan is possible");
    }

    private void run(Integer limit, int cellOfDrill, Double bound) {
        run(limit, TwoBays.plan(cellOfDrill), bound);
    }

    private void run(Integer limit, Plan plan, Double bound) {
        Parameters point = shared.withMaxRelocations(limit);
        Evaluation priced = Evaluator.evaluate(shop, point, plan);
        Outcome outcome = bound != null && bound == priced.objective() ? Outcome.OPTIMAL : Outcome.FEASIBLE;
        Job job = job(point, priced.objective(), outcome);
        runs.add(job);
        plans.put(
                job.id(),
                new SolvedPlan(
                        shop, point, plan, priced, bound, outcome, null, fixedLayout, today, List.of(), Plans.MADE));
    }

    private Job job(Parameters point, Double objective, Outcome outcome) {
        ObjectNode job = ModelJson.mapper()
                .valueToTree(Map.of(
                        "id", UUID.randomUUID(), "parameters", point, "status", "SUCCEEDED", "outcome", outcome));
        return ModelJson.mapper()
                .treeToValue(job.put("objective", objective).put("fixedLayout", fixedLayout), Job.class);
    }

    private String headline() {
        return page().select("#moves .verdict").text();
    }

    private Document page() {
        return Jsoup.parse(StudyReport.html(shop, runs, plans::get, Plans.MADE));
    }
}
