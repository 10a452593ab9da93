package io.cellwright.solver.milp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.solver.Bounds;
import io.cellwright.solver.RealFloors;
import io.cellwright.solver.Scaled;
import io.cellwright.solver.TinyShops;
import io.cellwright.solver.milp.LinearModel;
import io.cellwright.solver.milp.formulation.Formulation;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.reference.Enumeration;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.support.Cases;
import java.util.List;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The engines' own bounds, before the solver could drop one, on shops whose figures are of all sizes. */
class ScalingIT {

    private static final List<Engine> ENGINES =
            List.of(ScipEngine.load().orElseGet(OjAlgoEngine::new), new OjAlgoEngine());

    @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
    void noBoundPassesAPlan(@ForAll long seed) {
        TinyShops shops = new TinyShops(seed);
        Instance plain = shops.shop(1, 3, 2, 2, 3);
        Instance shop = Scaled.withMixedMagnitudes(seed % 2 == 0 ? plain : new RealFloors(seed).of(plain), seed);
        Parameters parameters = shops.parameters().withLambda2(0);
        OptionalDouble best = Enumeration.optimum(shop, parameters);
        LinearModel model =
                Formulation.full(new Problem(shop, parameters), false).model();
        int tight = 0;
        for (Engine engine : best.isPresent() ? ENGINES : List.<Engine>of()) {
            // The objective that the engine is told to expect may be right, far too high, or unknown.
            double known = best.getAsDouble()
                    * List.of(1.0, 1e7, Double.POSITIVE_INFINITY).get(Math.floorMod(seed, 3));
            double bound = engine.solve(
                            model,
                            EngineOptions.of(Deadline.in(600), 1e-6).beside(() -> known > 0 ? known : 1, raised -> {}))
                    .bound();

            assertThat(Bounds.contradicts(best.getAsDouble(), bound))
                    .as("%s: %s above %s", engine, bound, best)
                    .isFalse();
            tight += bound >= 0.999 * best.getAsDouble() ? 1 : 0;
        }
        Cases.atLeast(30, "both bounds are tight", tight == ENGINES.size());
    }
}
