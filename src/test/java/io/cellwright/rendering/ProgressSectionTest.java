package io.cellwright.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.ProgressPoint;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.jobs.Subcontracting;
import io.cellwright.model.Demand;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.Plan;
import io.cellwright.support.Examples;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class ProgressSectionTest {

    private final Instance shop = Examples.instance("paper-1");
    private final Plan plan = Subcontracting.everything(shop, Demand::high);
    private final Evaluation priced = Evaluator.evaluate(shop, Parameters.DEFAULTS, plan);
    private final double best = priced.objective();

    @Test
    void namesTheStagesOfTheLastPlanAndBound() {
        assertThat(text(
                        new ProgressPoint(0.2, 2 * best, 5.0, "first layout", "counts"),
                        new ProgressPoint(1.5, best, 5.0, "annealing", null),
                        new ProgressPoint(4, best, 9.0, null, "<tree>"),
                        new ProgressPoint(6, best, 9.0)))
                .contains(
                        "This plan came from the stage “annealing”, after 1.5 seconds.",
                        "The bound came from the stage “<tree>”, after 4.0 seconds.");
    }

    @Test
    void givesNoStageTheCreditForALaterFigure() {
        assertThat(text(new ProgressPoint(0.2, 2 * best, 5.0, "annealing", "counts"), new ProgressPoint(1, best, 9.0)))
                .contains("Progress of the solve")
                .doesNotContain("stage");
    }

    private String text(ProgressPoint... history) {
        SolvedPlan solved = new SolvedPlan(
                shop, Parameters.DEFAULTS, plan, priced, 9.0, null, null, false, null, List.of(history), Plans.MADE);
        return Jsoup.parse(Report.html(solved)).select("#progress").text();
    }
}
