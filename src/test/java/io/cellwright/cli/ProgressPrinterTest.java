package io.cellwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.analysis.ProgressPoint;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.jobs.Subcontracting;
import io.cellwright.model.Demand;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.Plan;
import io.cellwright.solver.Contradiction;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.StopRule;
import io.cellwright.support.Examples;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressPrinterTest {

    @Test
    void aContradictedBoundIsWarnedOfAndLeavesTheResultAndItsHistory() {
        Instance shop = Examples.instance("paper-1");
        Plan plan = Subcontracting.everything(shop, Demand::high);
        Evaluation priced = Evaluator.evaluate(shop, Parameters.DEFAULTS, plan);
        StringWriter lines = new StringWriter();
        List<String> warnings = new ArrayList<>();
        ProgressPrinter printer = new ProgressPrinter(
                SolveRequest.of(shop, Parameters.DEFAULTS, StopRule.DEFAULT, EngineChoice.AUTO, 0, 1),
                new PrintWriter(lines),
                warnings::add,
                Clock.systemUTC());

        printer.boundRaised(5, "counts");
        printer.boundRaised(2 * priced.objective(), "tree");
        printer.boundContradicted(new Contradiction("FULL_MILP", 2 * priced.objective(), priced.objective(), 50.0));
        printer.planFound(plan, priced, "annealing");

        SolvedPlan solved = printer.best(null).orElseThrow();
        assertThat(solved.bound()).isEqualTo(50);
        assertThat(solved.history()).map(ProgressPoint::bound).containsExactly(5.0, 50.0, 50.0);
        assertThat(solved.history()).map(ProgressPoint::boundStage).containsExactly("counts", null, null);
        assertThat(lines.toString().strip())
                .startsWith("seconds")
                .containsOnlyOnce("objective")
                .contains("  bound: counts")
                .endsWith("  plan: annealing");
        assertThat(warnings).singleElement().asString().contains("contradicts a bound", "FULL_MILP");
    }
}
