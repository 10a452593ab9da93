package io.cellwright.solver.search;

import io.cellwright.model.BalanceForm;
import io.cellwright.solver.problem.Imbalance;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.Router;

/** What the search charges for the work of a period. */
@FunctionalInterface
public interface WorkCost {
    double of(int t, Router router);

    /** The router does not steer by the per-machine imbalance, but its routing is charged for it. */
    static WorkCost asRouted(Problem problem) {
        Imbalance imbalance = problem.imbalance();
        return imbalance.weighs(BalanceForm.PER_MACHINE)
                ? (t, router) ->
                        router.cost() + imbalance.price() * router.view().machineImbalance(imbalance)
                : (t, router) -> router.cost();
    }
}
