package io.cellwright.solver.bound;

import io.cellwright.model.Machine;
import io.cellwright.solver.shop.Product;
import io.cellwright.solver.shop.Shop;
import java.util.Collections;
import java.util.stream.IntStream;

/** A figure that the objective of no plan exceeds. A lower bound above it proves that there is no plan. */
final class CostCeiling {
    private CostCeiling() {}

    static double of(Shop shop) {
        double perMachine = 0;
        for (int m = 0; m < shop.types(); m++) {
            Machine machine = shop.machine(m);
            double most =
                    machine.maintenanceCost() + machine.relocationCost() + Collections.max(machine.purchaseCost());
            perMachine = Math.max(perMachine, most + shop.fullLoadCost(m));
        }
        // One machine-load causes an imbalance of at most M + 1 in either form.
        perMachine += shop.parameters().lambda2() * (shop.types() + 1);
        double today = IntStream.range(0, shop.types())
                .mapToDouble(shop.rules()::initialFleet)
                .sum();
        double ceiling = perMachine * (today + (double) shop.rules().places() * shop.periods());
        for (Product product : shop.products()) {
            double perUnit = shop.parameters().lambda1()
                    + (product.canBeSubcontracted() ? product.subcontractCost() : 0)
                    + product.operations() * product.moveCostPerUnit();
            for (int t = 0; t < shop.periods(); t++) {
                ceiling += perUnit * ((double) product.high(t) + product.part().batchSize());
            }
        }
        return ceiling;
    }
}
