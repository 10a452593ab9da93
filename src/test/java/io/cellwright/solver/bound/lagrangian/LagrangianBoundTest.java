package io.cellwright.solver.bound.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.benchmark.ShopGenerator;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.MoveCosting;
import io.cellwright.model.Parameters;
import io.cellwright.solver.Bounds;
import io.cellwright.solver.DistantShops;
import io.cellwright.solver.Scaled;
import io.cellwright.solver.Solves;
import io.cellwright.solver.TinyShops;
import io.cellwright.solver.milp.engine.Engine;
import io.cellwright.solver.milp.engine.EngineOptions;
import io.cellwright.solver.milp.engine.OjAlgoEngine;
import io.cellwright.solver.milp.engine.ScipEngine;
import io.cellwright.solver.milp.engine.Solution;
import io.cellwright.solver.milp.formulation.Formulation;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.ExactRouting;
import io.cellwright.solver.search.ConstructionHeuristic;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.search.SearchListener;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import io.cellwright.solver.tuning.Tuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The raw bound, before the solver could withdraw it. */
class LagrangianBoundTest {

    private static final Engine ENGINE = ScipEngine.load().orElseGet(OjAlgoEngine::new);

    /** Cells of three to five, among more types than one cell can hold. Half of the shops are real floors. */
    private static Problem problem(long seed) {
        int size = 3 + Math.floorMod(seed >> 1, 3);
        return TinyShops.problem(
                seed,
                size == 3 ? 2 : 1,
                size + 2,
                2,
                size,
                5,
                parameters -> parameters.withLambda2(0).with(MoveCosting.PRO_RATA));
    }

    /** +∞ where there is no plan. */
    private static double optimum(Problem problem) {
        Formulation model = Formulation.full(problem, false);
        Solution solution = ENGINE.solve(model.model(), EngineOptions.of(Deadline.in(120), 1e-7));
        if (solution.infeasible()) {
            return Double.POSITIVE_INFINITY;
        }
        Evaluation evaluation = Evaluator.evaluate(
                problem.instance(),
                problem.parameters(),
                model.plan(solution.values().orElseThrow()));
        assertThat(evaluation.violations()).isEmpty();
        return evaluation.objective();
    }

    @Property(tries = 80, seed = "2", shrinking = ShrinkingMode.OFF)
    void neverPassesTheOptimumAtItsOwnMultipliersOrAtRandomOnes(@ForAll long seed) {
        Problem problem = problem(seed);
        double optimum = optimum(problem);
        LagrangianBound lagrangian = new LagrangianBound(problem, stage -> true);
        List<Double> bounds = ascend(lagrangian, 300, seed);
        double pooled = bounds.get(bounds.size() - 2);
        Statistics.label("cells matter").collect(Double.isFinite(optimum) && Collections.max(bounds) > 1.002 * pooled);
        Statistics.label("kept apart")
                .collect(Double.isFinite(optimum)
                        && !problem.instance().keepApart().isEmpty());
        SplittableRandom random = new SplittableRandom(seed);
        bounds.addAll(atRandomMultipliers(lagrangian, random));

        assertThat(bounds).allMatch(bound -> !Bounds.contradicts(optimum, bound), "at most " + optimum);
        Statistics.label("cells matter").coverage(cases -> cases.check(true).count(count -> count >= 25));
        Statistics.label("kept apart").coverage(cases -> cases.check(true).count(count -> count >= 8));
    }

    @Property(tries = 50, seed = "4", shrinking = ShrinkingMode.OFF)
    void neverPassesTheOptimumWhereRoutesAreLong(@ForAll long seed) {
        Problem problem = TinyShops.withLongRoutes(seed, 4, 3, 2 + Math.floorMod(seed >> 1, 2));
        double optimum = optimum(problem);
        LagrangianBound lagrangian = new LagrangianBound(problem, stage -> true);
        List<Double> bounds = ascend(lagrangian, 300, seed);
        Statistics.collect(Double.isFinite(optimum) && Collections.max(bounds) > 1.002 * bounds.get(bounds.size() - 2));
        bounds.addAll(atRandomMultipliers(lagrangian, new SplittableRandom(seed)));

        assertThat(bounds).allMatch(bound -> !Bounds.contradicts(optimum, bound), "at most " + optimum);
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 15));
    }

    @Property(tries = 60, seed = "5", shrinking = ShrinkingMode.OFF)
    void neverPassesTheOptimumWhereWaysLeadToServiceAreas(@ForAll long seed) {
        Problem problem = DistantShops.withServiceAreas(seed, 1 + Math.floorMod(seed, 2), 5, 3);
        double optimum = optimum(problem);
        LagrangianBound lagrangian = new LagrangianBound(problem, stage -> true);
        List<Double> bounds = ascend(lagrangian, 300, seed);
        Statistics.collect(Double.isFinite(optimum) && Collections.max(bounds) > 0.9 * optimum);
        bounds.addAll(atRandomMultipliers(lagrangian, new SplittableRandom(seed)));

        assertThat(bounds).allMatch(bound -> !Bounds.contradicts(optimum, bound), "at most " + optimum);
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 15));
    }

    /** Ever further from the best multipliers, where a wrong term would show first. */
    private static List<Double> atRandomMultipliers(LagrangianBound lagrangian, SplittableRandom random) {
        List<Double> bounds = new ArrayList<>();
        for (double noise = 1e-3; noise < 1e3; noise *= 2) {
            for (Multipliers multipliers : lagrangian.allMultipliers().toList()) {
                for (int i = 0; i < multipliers.value.length; i++) {
                    double next =
                            multipliers.value[i] + random.nextDouble(-noise, noise) * (1 + multipliers.value[i] / 100);
                    multipliers.value[i] = Math.max(multipliers.floor, Math.min(multipliers.limit[i], next));
                }
            }
            bounds.add(lagrangian.prove(steps(random.nextInt(2) * 1000)));
        }
        return bounds;
    }

    /** The best cell of this shop holds two types and leaves three places empty. */
    @Test
    void countsTheProfitOfACellThatIsMostlyEmpty() {
        assertThat(Collections.max(ascend(new LagrangianBound(problem(748), stage -> true), 300, 748)))
                .isBetween(2415.0, 2415.8);
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void neverPassesAPlanWhateverTheImbalanceAndTheMagnitudes(@ForAll long seed) {
        Problem plain = TinyShops.problem(seed, 3, 5, 3, 3, 5, parameters -> parameters);
        Problem problem = seed % 3 == 0
                ? new Problem(Scaled.withMixedMagnitudes(plain.instance(), seed), plain.parameters())
                : plain;
        ConstructionHeuristic construction = new ConstructionHeuristic(problem);
        Layout layout = new Search(Solves.profile(problem), construction, new SplittableRandom(seed))
                .anneal(construction.firstLayout(), Tuning.HOT, steps(3000), SearchListener.NONE)
                .layout();
        double objective = new ExactRouting(problem)
                .plan(layout, Deadline.in(60))
                .plan()
                .map(plan -> Evaluator.evaluate(problem.instance(), problem.parameters(), plan))
                .filter(Evaluation::feasible)
                .map(Evaluation::objective)
                .orElse(Double.POSITIVE_INFINITY);

        assertThat(ascend(new LagrangianBound(problem, stage -> true), 300, seed))
                .allMatch(bound -> !Bounds.contradicts(objective, bound), "at most " + objective);
        Statistics.collect(Double.isFinite(objective));
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 30));
    }

    /** The upper figures are the objectives of the best plans known. */
    @ParameterizedTest
    @CsvSource({"medium, 1502000, 1536061", "large, 3415000, 3550078"})
    void staysBelowTheBestPlansOfLargerShops(String size, double reached, double best) {
        LagrangianBound lagrangian =
                new LagrangianBound(new Problem(ShopGenerator.shop(size, 1), Parameters.DEFAULTS), stage -> true);

        assertThat(Collections.max(ascend(lagrangian, 500, 1))).isBetween(reached, best);
    }

    /** The last bound is the one with the cells. */
    private static List<Double> ascend(LagrangianBound lagrangian, int steps, long seed) {
        List<Double> bounds = new ArrayList<>();
        lagrangian.ascendPooled(steps(steps), bounds::add);
        if (lagrangian.seesTrips() && Collections.max(bounds) < Double.POSITIVE_INFINITY) {
            lagrangian.ascendWithTrips(steps(steps / 3), 0.05, new SplittableRandom(seed), fleet -> {});
            lagrangian.includeTriples();
            lagrangian.ascendWithTrips(steps(steps), 0.05, new SplittableRandom(seed), fleet -> {});
        }
        bounds.add(lagrangian.prove(steps(10_000)));
        return bounds;
    }

    private static Termination steps(long count) {
        return Termination.ofIterations(count, Deadline.in(600));
    }
}
