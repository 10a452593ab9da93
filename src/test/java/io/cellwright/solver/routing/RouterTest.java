package io.cellwright.solver.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.model.MoveCosting;
import io.cellwright.solver.TinyShops;
import io.cellwright.solver.formulation.Formulation;
import io.cellwright.solver.linear.Effort;
import io.cellwright.solver.linear.LinearModel;
import io.cellwright.solver.linear.OjAlgoEngine;
import io.cellwright.solver.linear.Solution;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RouterTest {
    @Property(tries = 150, seed = "4", shrinking = ShrinkingMode.OFF)
    void thePathLpAgreesWithTheFormulationOnAnEngine(@ForAll long seed) {
        TinyShops shops = new TinyShops(seed);
        Shop shop = new Shop(
                shops.shop(1, 4, 3, 4, 8), shops.parameters().withLambda2(0).with(MoveCosting.PRO_RATA));
        SplittableRandom random = new SplittableRandom(seed);
        Layout layout = new Layout(shop);
        for (int n = random.nextInt(3, 12); n > 0; n--) {
            layout.add(0, random.nextInt(3), random.nextInt(4), 1);
        }
        LinearModel model = Formulation.routing(shop, layout, 0).model();
        Solution reference =
                new OjAlgoEngine().solve(model, Effort.of(Deadline.in(60), 0).relaxed(true));
        List<Workload> work = Workload.ofAllPeriods(shop, false);
        double bound = new ExactRouting(shop, work).bound(layout, 0);
        if (reference.infeasible()) {
            assertThat(bound).isInfinite();
        } else {
            double optimum = model.objectiveAt(reference.values().orElseThrow());
            Tariff tariff = Tariff.forPlans(shop, work);
            Router router = Router.of(work.get(0), tariff.withUnmetPrice(1e4 * tariff.unmetPrice()), layout, 0);
            assertThat(router.cost()).isCloseTo(optimum, within(1e-6 * optimum + 1e-6));
            assertThat(bound).isCloseTo(optimum, within(1e-6 * optimum + 1e-6));
        }
    }
}
