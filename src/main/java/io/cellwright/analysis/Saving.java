package io.cellwright.analysis;

import io.cellwright.model.Costs;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Tolerance;
import io.cellwright.solver.Baseline;
import org.jspecify.annotations.Nullable;

/**
 * A plan against keeping today's layout. A negative saving means that today's layout is the cheaper.
 *
 * @param bound a proven lower bound on the objective of every plan; null where none is known
 */
public record Saving(
        Evaluation today, Evaluation plan, @Nullable Double bound) {

    /** Bounds are lowered by about half of this share, to cover their own rounding. */
    private static final double NOISE = 2e-8;

    private static final double HALF_A_CENT = 0.005;

    /**
     * Null where there is no layout today, where it cannot do the work, and until it has been priced. The bound of a
     * given layout says nothing of other plans, and is left out.
     */
    public static @Nullable Saving of(SolvedPlan solved) {
        Baseline baseline = solved.baseline();
        Evaluation today = baseline == null ? null : baseline.evaluation();
        return today == null
                ? null
                : new Saving(today, solved.evaluation(), solved.fixedLayout() ? null : solved.bound());
    }

    /** a − b, and 0 where they differ by rounding noise alone. */
    public static double difference(double a, double b) {
        double noise = Math.max(NOISE * Math.abs(a), Math.min(HALF_A_CENT, Tolerance.RELATIVE * Math.abs(a)));
        return Math.abs(a - b) <= noise ? 0 : a - b;
    }

    public double inObjective() {
        return difference(today.objective(), plan.objective());
    }

    public double inCost() {
        return difference(today.totalCost(), plan.totalCost());
    }

    /** No plan saves more in the objective than this. Null without a bound. */
    public @Nullable Double most() {
        return bound == null ? null : inObjective() + Math.max(0, difference(plan.objective(), bound));
    }

    /**
     * The share of {@link #most} that the plan saves, from 0 to 1: 1 where it is proven that no plan does better, and
     * otherwise 0 where it saves nothing. Null without a bound.
     */
    public @Nullable Double provenShare() {
        Double most = most();
        if (most == null) {
            return null;
        }
        if (most <= inObjective()) {
            return 1.0;
        }
        return inObjective() > 0 ? inObjective() / most : 0;
    }

    /** What the plan spends on buying, moving and retiring machines over all periods, beyond what today's does. */
    public double outlay() {
        return difference(oneTime(plan.costs()), oneTime(today.costs()));
    }

    /** The saving in all other costs, as a mean over the periods. */
    public double perPeriod() {
        return difference(running(today.costs()), running(plan.costs()))
                / plan.periods().size();
    }

    /** The periods that it takes to earn the outlay back; null where the plan saves nothing a period. */
    public @Nullable Double payback() {
        return perPeriod() > 0 ? Math.max(0, outlay()) / perPeriod() : null;
    }

    public static double running(Costs costs) {
        return costs.total() - oneTime(costs);
    }

    public static double oneTime(Costs costs) {
        return costs.purchase() + costs.relocation();
    }
}
