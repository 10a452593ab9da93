package io.cellwright.solver.bound;

import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one period. Each commodity takes its cheapest options, or its fallback. It pays the real cost of each
 * option, and a rent to the option's machine type.
 */
final class PartProblem {
    final Workload work;
    /** By option. */
    final Multipliers rent;
    /** By option: 1 where the last {@link #solve} chose it. */
    final double[] chosen;

    private final double[] realCost;
    private final double[] cost;
    private @Nullable TolledRoutes routes;

    PartProblem(Shop shop, int t) {
        work = new Workload(shop, t, false);
        rent = new Multipliers(work.optionType.length);
        chosen = new double[work.optionType.length];
        realCost = new double[chosen.length];
        cost = new double[chosen.length];
        for (int o = 0; o + 1 < work.firstOption.length; o++) {
            double imbalance =
                    shop.leastImbalance(work.options(o), 1.0 / shop.rules().maxCellSize());
            for (int k = work.firstOption[o]; k < work.firstOption[o + 1]; k++) {
                int m = work.optionType[k];
                double rate = shop.fullLoadCost(m) + shop.parameters().lambda2() * imbalance;
                realCost[k] =
                        shop.rules().largestFleet(t, m) > 0 ? rate * work.optionLoad[k] : Double.POSITIVE_INFINITY;
            }
        }
    }

    /** Until this is called, steps between cells are free. */
    TolledRoutes openTolls(int types) {
        routes = new TolledRoutes(work, types);
        return routes;
    }

    double solve() {
        Arrays.fill(chosen, 0);
        for (int k = 0; k < cost.length; k++) {
            cost[k] = realCost[k] + rent.value[k];
        }
        return work.fixedCost + (routes == null ? solveWithFreeSteps() : routes.solve(cost, chosen));
    }

    private double solveWithFreeSteps() {
        double total = 0;
        for (int q = 0; q < work.size; q++) {
            double route = 0;
            for (int o = work.firstOperation[q]; o < work.firstOperation[q + 1]; o++) {
                route += cost[work.cheapestOption(o, cost)];
            }
            total += Math.min(route, work.fallback[q]);
            for (int o = work.firstOperation[q]; o < work.firstOperation[q + 1] && route < work.fallback[q]; o++) {
                chosen[work.cheapestOption(o, cost)] = 1;
            }
        }
        return total;
    }
}
