package io.cellwright.solver.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.model.Costs;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.MoveCosting;
import io.cellwright.model.Parameters;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.solver.RealFloors;
import io.cellwright.solver.TinyShops;
import io.cellwright.support.Cases;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RoutingProgramTest {

    /** A cost or a rule that the evaluator has and the program lacks fails here. */
    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void itsRoutingKeepsTheRulesAndCostsWhatTheEvaluatorSays(@ForAll long seed) {
        TinyShops shops = new TinyShops(seed);
        RealFloors floors = new RealFloors(seed);
        Instance shop = floors.of(shops.shop(1, 3, 3, 3, 4));
        Parameters parameters = floors.of(shops.parameters());
        List<Placement> layout = anyLayout(shop, new SplittableRandom(seed));
        Evaluator evaluator = new Evaluator(shop, parameters);

        Optional<RoutingProgram.Best> best = new RoutingProgram(shop, parameters, 0, layout).solve();

        Optional<Evaluation> priced = best.map(found -> evaluator.evaluate(new Plan(List.of(found.plan()))));
        priced.ifPresent(evaluation -> {
            Costs costs = evaluation.costs();
            double work = evaluation.objective() - costs.maintenance() - costs.relocation() - costs.purchase();
            assertThat(evaluation.violations()).isEqualTo(evaluator.checkLayouts(List.of(layout)));
            assertThat(best.orElseThrow().cost()).isCloseTo(work, within(1e-6 * (1 + work)));
        });
        boolean wholeBatches = parameters.moves() == MoveCosting.WHOLE_BATCHES;
        Cases.atLeast(
                10,
                "whole trips",
                wholeBatches && priced.filter(plan -> plan.trips() > 0).isPresent());
        Cases.atLeast(10, "distance", priced.filter(plan -> plan.distance() > 0).isPresent());
        Cases.atLeast(
                10,
                "imbalance",
                priced.filter(plan -> parameters.lambda2() * plan.imbalance() > 1)
                        .isPresent());
        Cases.atLeast(
                10,
                "subcontracting",
                priced.filter(plan -> plan.costs().subcontracting() > 0).isPresent());
    }

    private static List<Placement> anyLayout(Instance shop, SplittableRandom random) {
        List<Placement> rows = new ArrayList<>();
        for (Machine machine : shop.machines()) {
            for (int cell = 1; cell <= shop.cells(); cell++) {
                if (random.nextBoolean()) {
                    rows.add(new Placement(cell, machine.id(), random.nextInt(1, 3)));
                }
            }
        }
        return rows;
    }
}
