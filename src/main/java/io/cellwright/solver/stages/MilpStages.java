package io.cellwright.solver.stages;

import io.cellwright.solver.milp.engine.EngineOptions;
import io.cellwright.solver.milp.engine.Solution;
import io.cellwright.solver.milp.formulation.Formulation;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.progress.Incumbent;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.tuning.Stage;
import io.cellwright.solver.tuning.Tuning;
import java.util.List;
import java.util.Optional;

/** The bounds that the engine proves. Each is left out where its model is too large for the engine. */
public final class MilpStages {
    private final SolveContext context;
    private final Problem problem;
    private final Incumbent incumbent;

    public MilpStages(SolveContext context) {
        this.context = context;
        problem = context.problem();
        incumbent = context.incumbent();
    }

    /** While there is no plan: proves, where it is so, that the rules of the floor alone leave no layout. */
    public void floorOnly(Deadline deadline) {
        if (!context.hasPlan()
                && (long) problem.periods() * problem.cells() * problem.types()
                        <= context.engine().comfortableSize()) {
            Formulation model = Formulation.floorOnly(problem);
            Solution solution = context.engine().solve(model.model(), EngineOptions.of(deadline, 0.5));
            incumbent.prove(Stage.FLOOR_MILP, solution.infeasible() ? solution.bound() : 0);
            solution.values().map(model::layout).ifPresent(layout -> context.offer(Stage.FLOOR_MILP, layout, deadline));
        }
    }

    /** It leaves most of the time to the exact model where the imbalance is what keeps the gap open. */
    public void full(Deadline deadline) {
        if (problem.size() <= context.engine().comfortableSize() * (context.hasPlan() ? 1L : 3L)) {
            boolean exactFollows = context.profile().runs(Stage.EXACT_MILP)
                    && fitsExactly()
                    && context.imbalanceShare() > 10 * context.tolerance();
            solveWhole(
                    Stage.FULL_MILP,
                    exactFollows ? deadline.share(Tuning.FULL_MILP_SHARE) : deadline,
                    context.tolerance() / (problem.imbalance().price() > 0 ? 4 : 1.2));
        }
    }

    public void exact(Deadline deadline) {
        if (fitsExactly()) {
            solveWhole(Stage.EXACT_MILP, deadline, context.tolerance() / 1.2);
        }
    }

    private boolean fitsExactly() {
        return problem.size() <= context.engine().comfortableSize() / 4;
    }

    private void solveWhole(Stage stage, Deadline deadline, double gap) {
        Formulation model = Formulation.full(problem, stage == Stage.EXACT_MILP);
        solve(stage, model, deadline, gap).ifPresent(values -> {
            incumbent.offer(stage, model.plan(values));
            context.offer(stage, model.layout(values), deadline);
        });
    }

    private Optional<double[]> solve(Stage stage, Formulation model, Deadline deadline, double gap) {
        EngineOptions options = EngineOptions.of(deadline, gap)
                .startingAt(context.bestLayout().map(model::hint).orElse(List.of()))
                .beside(incumbent::objective, bound -> incumbent.prove(stage, bound));
        Solution solution = context.engine().solve(model.model(), options);
        incumbent.prove(stage, solution.bound());
        return solution.values();
    }
}
