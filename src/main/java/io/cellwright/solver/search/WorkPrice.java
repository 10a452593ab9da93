package io.cellwright.solver.search;

import io.cellwright.model.BalanceForm;
import io.cellwright.solver.routing.Router;
import io.cellwright.solver.shop.Shop;

/** What the search charges for the work of a period. */
@FunctionalInterface
public interface WorkPrice {
    double of(int t, Router router);

    /** The router does not steer by the per-machine imbalance, but its routing is charged for it. */
    static WorkPrice asRouted(Shop shop) {
        double lambda2 = shop.parameters().lambda2();
        return shop.weighs(BalanceForm.PER_MACHINE)
                ? (t, router) -> router.cost() + lambda2 * router.view().machineImbalance()
                : (t, router) -> router.cost();
    }
}
