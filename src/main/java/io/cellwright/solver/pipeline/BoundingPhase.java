package io.cellwright.solver.pipeline;

import io.cellwright.solver.bound.GilmoreLawler;
import io.cellwright.solver.milp.engine.EngineOptions;
import io.cellwright.solver.milp.engine.Solution;
import io.cellwright.solver.milp.formulation.Formulation;
import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.termination.Deadline;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The work on the bound: the Lagrangian at any size, and the tree and the engine where the shop is small enough. */
final class BoundingPhase {
    /** The pooled MILP is seldom more than this share above the pooled Lagrangian. */
    private static final double POOLED_MILP_GAIN = 0.01;

    /** The most time for the first bound with trips. The search groups its fleet for much of the solve. */
    private static final double BRIEF_SHARE = 0.25;

    private final SolveContext context;
    private final Problem problem;
    private final Incumbent incumbent;
    private final LagrangianStages lagrangian;
    private final Consumer<Fleet> fleets;
    private double pooledBound;

    /** {@code fleets} hears of the fleet of each relaxation, which is a good one for the search to start from. */
    BoundingPhase(SolveContext context, Consumer<Fleet> fleets) {
        this.context = context;
        this.fleets = fleets;
        problem = context.problem();
        incumbent = context.incumbent();
        lagrangian = new LagrangianStages(context, fleets);
    }

    /** The first bound, and the first fleet. */
    void begin(Deadline deadline) {
        pooledBound = Math.max(0, lagrangian.ascendPooled(deadline));
    }

    /** The pooled bound has no trip in it, so those that every plan pays for may be added. */
    private void addFixedFlows(Deadline deadline) {
        Layout pinned = Layout.pinned(problem);
        double flows = 0;
        for (int t = 0; t < problem.periods() && !deadline.passed(); t++) {
            flows += GilmoreLawler.of(problem, t)
                    .map(period -> period.bound(pinned))
                    .orElse(0.0);
        }
        if (flows > 0) {
            incumbent.prove(BoundSource.GILMORE_LAWLER, pooledBound + flows);
        }
    }

    /** The rest, from the quick to the slow. It ends early where nothing is left that could raise the bound. */
    void finish(Deadline deadline) {
        addFixedFlows(deadline.share(BRIEF_SHARE));
        boolean toy = context.toy();
        if (!toy) {
            lagrangian.ascendBriefly(deadline.share(BRIEF_SHARE));
        }
        if (context.reproducible()) {
            return;
        }
        if (incumbent.best().isEmpty() && !toy) {
            anyFloor(deadline.share(0.1));
        }
        TreeStage tree = new TreeStage(context);
        tree.tryToClose(deadline.share(treeShare()));
        if (problem.routingChoices() <= context.engine().comfortableSize() / 2
                && incumbent.bound() <= pooledBound * (1 + POOLED_MILP_GAIN)) {
            pooled(deadline.share(0.25));
        }
        if (!toy) {
            lagrangian.ascendAtLength(deadline.share(context.small() ? 0.3 : 0.95));
            lagrangian.branch(deadline.share(0.5));
        }
        tree.raiseBound(deadline.share(treeShare()));
        if (context.problem().size()
                <= context.engine().comfortableSize() * (incumbent.best().isEmpty() ? 3L : 1L)) {
            full(deadline);
        }
    }

    /** The MILPs keep more of the time where they can see more than the tree's LP. */
    private double treeShare() {
        return context.searchMissesCosts() ? 0.5 : 0.85;
    }

    private void pooled(Deadline deadline) {
        Formulation model = Formulation.pooled(problem);
        solve(model, BoundSource.POOLED_MILP, deadline, context.tolerance() / 4)
                .map(model::layout)
                .ifPresent(layout -> fleets.accept(new Fleet(problem, layout::fleet)));
    }

    /** Proves, where it is so, that the rules of the floor alone leave no layout. */
    private void anyFloor(Deadline deadline) {
        if ((long) problem.periods() * problem.cells() * problem.types()
                <= context.engine().comfortableSize()) {
            Formulation model = Formulation.floorOnly(problem);
            Solution solution = context.engine().solve(model.model(), EngineOptions.of(deadline, 0.5));
            incumbent.prove(BoundSource.FLOOR_MILP, solution.infeasible() ? solution.bound() : 0);
            solution.values().map(model::layout).ifPresent(layout -> context.offer(layout, deadline));
        }
    }

    /** The exact linearization is slow, so it comes last, and only if the imbalance is what keeps the gap open. */
    private void full(Deadline deadline) {
        boolean balanced = problem.imbalance().price() > 0;
        double weight = incumbent
                .best()
                .map(best -> context.imbalanceShare(best.evaluation()))
                .orElse(0.0);
        full(
                false,
                weight > 10 * context.tolerance() ? deadline.share(0.2) : deadline,
                context.tolerance() / (balanced ? 4 : 1.2));
        if (balanced && context.problem().size() <= context.engine().comfortableSize() / 4) {
            full(true, deadline, context.tolerance() / 1.2);
        } else if (weight > 10 * context.tolerance()) {
            full(false, deadline, context.tolerance() / 4);
        }
    }

    private void full(boolean exact, Deadline deadline, double gap) {
        if (deadline.passed()) {
            return;
        }
        Formulation model = Formulation.full(problem, exact);
        solve(model, exact ? BoundSource.EXACT_MILP : BoundSource.FULL_MILP, deadline, gap)
                .ifPresent(values -> {
                    incumbent.offer(model.plan(values));
                    context.offer(model.layout(values), deadline);
                });
    }

    private Optional<double[]> solve(Formulation model, BoundSource source, Deadline deadline, double gap) {
        EngineOptions options = EngineOptions.of(deadline, gap)
                .startingAt(context.bestLayout().map(model::hint).orElse(List.of()))
                .beside(incumbent::objective, bound -> incumbent.prove(source, bound));
        Solution solution = context.engine().solve(model.model(), options);
        incumbent.prove(source, solution.bound());
        return solution.values();
    }
}
