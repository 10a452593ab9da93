package io.cellwright.solver.routing;

import io.cellwright.model.BalanceForm;
import io.cellwright.model.Machine;
import io.cellwright.solver.shop.Shop;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The money that a router counts.
 *
 * @param spread the weight of N/ΣN in the per-operation imbalance of one machine-load
 * @param imbalancePrice λ2, or 0 where the router leaves the imbalance out
 * @param unmetPrice the price of each machine-load of work that must be done and is not
 * @param priceScale a typical price of one machine-load, which tolerances are relative to
 */
public record Tariff(Shop shop, double spread, double imbalancePrice, double unmetPrice, double priceScale) {
    /**
     * For plans. An operation on one type has the imbalance w·(1 + (M − 2)·N/ΣN), and one that is shared among types
     * has no more, so the router's cost is never below the true one.
     */
    public static Tariff forPlans(Shop shop, List<Workload> work) {
        double lambda2 =
                shop.weighs(BalanceForm.PER_OPERATION) ? shop.parameters().lambda2() : 0;
        return of(shop, work, shop.types() - 2, lambda2);
    }

    /** For bounds: the imbalance is never overstated (see {@link Shop#leastImbalance}). */
    public static Tariff forBounds(Shop shop, List<Workload> work) {
        int options = shop.products().stream()
                .flatMapToInt(
                        product -> IntStream.range(0, product.operations()).map(product::options))
                .max()
                .orElse(1);
        double lambda2 = shop.leastImbalance(options, 0) * shop.parameters().lambda2();
        return of(shop, work, shop.types() - 2 * options, lambda2);
    }

    private static Tariff of(Shop shop, List<Workload> work, double spread, double lambda2) {
        double moves = work.stream().mapToDouble(Workload::stepCost).sum();
        double load = work.stream()
                .flatMapToDouble(period -> IntStream.range(0, period.size).mapToDouble(period::leastLoad))
                .sum();
        double running = moves / Math.max(load, 1e-9) + shop.parameters().lambda2() * shop.types();
        double scale = running;
        double dearest = 0;
        for (int m = 0; m < shop.types(); m++) {
            Machine machine = shop.machine(m);
            double price = Collections.max(machine.purchaseCost());
            scale += (shop.fullLoadCost(m) + machine.maintenanceCost()) / shop.types();
            dearest = Math.max(
                    dearest, shop.fullLoadCost(m) + machine.maintenanceCost() + machine.relocationCost() + price);
        }
        return new Tariff(shop, spread, lambda2, dearest + running > 0 ? dearest + running : 1, scale > 0 ? scale : 1);
    }

    public Tariff withUnmetPrice(double price) {
        return new Tariff(shop, spread, imbalancePrice, price, priceScale);
    }

    boolean imbalanceMatters() {
        return imbalancePrice * Math.abs(spread) > 1e-3 * priceScale;
    }

    double rate(int type, int twins, int cellSize) {
        return shop.fullLoadCost(type) + imbalancePrice * (1 + spread * twins / cellSize);
    }
}
