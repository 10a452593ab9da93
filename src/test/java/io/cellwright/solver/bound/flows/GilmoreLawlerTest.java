package io.cellwright.solver.bound.flows;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.solver.DistantShops;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.ExactRouting;
import io.cellwright.solver.termination.Deadline;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class GilmoreLawlerTest {
    /** The machines are taken off a random floor one by one, down to the pinned ones. */
    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void noPartOfAFloorIsBoundedAboveTheTransfersOfItsPlan(@ForAll long seed) {
        Problem problem = DistantShops.ofDepartments(seed, 1, 6, 3 + Math.floorMod(seed, 4));
        SplittableRandom random = new SplittableRandom(seed);
        Optional<GilmoreLawler> flows = GilmoreLawler.of(problem, 0);
        for (int floor = 0; floor < 10 && flows.isPresent(); floor++) {
            Layout layout = randomFloor(problem, random);
            trips(problem, layout).ifPresent(real -> {
                double whole = flows.get().bound(layout);
                Statistics.label("exact on a whole floor").collect(real > 0 && whole > (1 - 1e-6) * real);
                for (int m = 0; m < problem.types(); m++) {
                    for (int c = 0; c < problem.cells(); c++) {
                        assertThat(flows.get().bound(layout)).isLessThanOrEqualTo(real);
                        layout.add(0, c, m, problem.locations().pinned(c, m) - layout.count(0, c, m));
                    }
                }
                assertThat(flows.get().bound(layout)).isLessThanOrEqualTo(real);
                Statistics.label("half on an empty floor").collect(flows.get().bound(layout) > real / 2);
            });
        }
        Statistics.label("exact on a whole floor")
                .coverage(cases -> cases.check(true).count(count -> count >= 30));
        Statistics.label("half on an empty floor")
                .coverage(cases -> cases.check(true).count(count -> count >= 30));
    }

    /** One machine of each type where it fits, and then second ones, whether or not the shop can have them. */
    private static Layout randomFloor(Problem problem, SplittableRandom random) {
        Layout layout = Layout.pinned(problem);
        for (int n = 0; n < problem.types() + random.nextInt(3); n++) {
            int m = n < problem.types() ? n : random.nextInt(problem.types());
            int wanted = n < problem.types() ? 1 : 2;
            for (int tries = 0; tries < 50 && layout.fleet(0, m) < wanted; tries++) {
                int c = random.nextInt(problem.cells());
                layout.add(0, c, m, Math.min(1, problem.locations().room(layout, 0, c, m)));
            }
        }
        return layout;
    }

    private static Optional<Double> trips(Problem problem, Layout layout) {
        return new ExactRouting(problem)
                .plan(layout, Deadline.in(600))
                .plan()
                .map(plan -> Evaluator.evaluate(problem.instance(), problem.parameters(), plan))
                .filter(Evaluation::feasible)
                .map(evaluation -> evaluation.costs().interCellMoves());
    }
}
