package io.cellwright.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.benchmark.JobShopGenerator;
import io.cellwright.benchmark.ShopGenerator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.CostCoefficients;
import io.cellwright.solver.termination.Deadline;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The screen's verdicts during a descent, against those of the real routing. */
class MoveScreenTest {
    static Stream<Instance> shops() {
        return Stream.of(ShopGenerator.shop("medium", 3), JobShopGenerator.shop(60, 3, false));
    }

    @ParameterizedTest(name = "shop {index}")
    @MethodSource("shops")
    void turnsDownMostMovesThatLoseAndFewThatGain(Instance shop) {
        Problem problem = new Problem(shop, Parameters.DEFAULTS);
        SearchState state = new SearchState(
                problem,
                problem.commodities(),
                CostCoefficients.forPlans(problem),
                WorkCost.asRouted(problem),
                new ConstructionHeuristic(problem).firstLayout(),
                Deadline.in(600));
        MoveSelector selector =
                new MoveSelector(problem, state, new Fleet(problem, (t, m) -> 0), new SplittableRandom(1));
        MoveEvaluator evaluator = new MoveEvaluator(problem, state);
        int[] gaining = new int[2];
        int[] losing = new int[2];
        for (int n = 0; n < 3_000; n++) {
            Move move = selector.next(0);
            if (move != null) {
                int rejected = new MoveScreen(problem, state).rejects(move, 0) ? 1 : 0;
                (evaluator.attempt(move, -1).isPresent() ? gaining : losing)[rejected]++;
            }
        }

        assertThat(gaining[0]).isGreaterThan(15).isGreaterThan(8 * gaining[1]);
        assertThat(losing[1]).isGreaterThan(losing[0]);
    }
}
