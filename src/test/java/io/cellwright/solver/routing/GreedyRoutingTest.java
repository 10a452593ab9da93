package io.cellwright.solver.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.model.Evaluator;
import io.cellwright.model.Parameters;
import io.cellwright.model.Plan;
import io.cellwright.solver.Solves;
import io.cellwright.solver.TinyShops;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.search.ConstructionHeuristic;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.support.Cases;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;

class GreedyRoutingTest {

    @Property(tries = 200, seed = "7", shrinking = ShrinkingMode.OFF)
    void givesAValidPlanForNearlyEveryLayoutThatHasOne(@ForAll long seed) {
        Problem problem = TinyShops.problem(seed, 2, 4, 3, 4, 6, parameters -> parameters);
        Layout layout = new ConstructionHeuristic(problem).firstLayout();
        Evaluator evaluator = new Evaluator(problem.instance(), problem.parameters());
        Optional<Plan> greedy =
                GreedyRouting.plan(problem, layout, GreedyRouting.QUICK, Deadline.in(seed % 4 == 0 ? 600 : 0));

        greedy.ifPresent(plan ->
                assertThat(evaluator.evaluate(plan).violations()).isEqualTo(evaluator.checkLayouts(layout.rows())));
        if (new ExactRouting(problem).plan(layout, Deadline.in(60)).plan().isPresent()) {
            Statistics.collect(greedy.isPresent());
        }
        Cases.atLeast(100, "has a greedy plan", greedy.isPresent());
        Statistics.coverage(cases -> cases.check(true).percentage(share -> share >= 95));
    }

    @Test
    void standsInWhereTheSimplexHasNoTime() {
        Problem problem = new Problem(Solves.shop("many-machines"), Parameters.DEFAULTS);
        Layout layout = new ConstructionHeuristic(problem).firstLayout();
        ExactRouting.Routed routed = new ExactRouting(problem).plan(layout, Deadline.in(0));

        assertThat(routed.optimal()).isFalse();
        assertThat(Evaluator.evaluate(
                                problem.instance(),
                                problem.parameters(),
                                routed.plan().orElseThrow())
                        .violations())
                .isEmpty();
    }
}
