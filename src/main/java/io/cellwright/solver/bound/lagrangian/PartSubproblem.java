package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one period. Each commodity takes its cheapest options, or its fallback. It pays the real cost of each
 * option, and the multiplier of the constraint that the option's fleet must serve it.
 */
final class PartSubproblem {
    final Commodities work;
    /** By option. */
    final Multipliers capacityMultipliers;
    /** By option: 1 where the last {@link #solve} chose it. */
    final double[] chosen;

    private final double[] realCost;
    private final double[] cost;
    private @Nullable PartShortestPath routes;
    private @Nullable DistanceMultipliers distances;

    PartSubproblem(Problem problem, int t) {
        work = problem.commoditiesForBounds().get(t);
        capacityMultipliers = new Multipliers(work.optionType.length);
        chosen = new double[work.optionType.length];
        cost = new double[chosen.length];
        realCost = work.leastOptionCosts(problem.imbalance());
        Arrays.setAll(
                realCost,
                k -> problem.transitions().largestFleet(t, work.optionType[k]) > 0
                        ? realCost[k]
                        : Double.POSITIVE_INFINITY);
    }

    /** Until this is called, trips are free. */
    PartShortestPath includeTrips(TypePairs pairs, DistanceMultipliers ways) {
        distances = ways;
        routes = new PartShortestPath(work, pairs);
        return routes;
    }

    /** The most that any choice costs without the multipliers. */
    double highestCost() {
        double total = work.fixedCost;
        for (int q = 0; q < work.size; q++) {
            total += work.dearestRoute(q, realCost) + (work.mustBeMade(q) ? 0 : work.fallback[q]);
        }
        return total;
    }

    double solve() {
        Arrays.fill(chosen, 0);
        for (int k = 0; k < cost.length; k++) {
            cost[k] = realCost[k] + capacityMultipliers.value[k];
        }
        if (distances != null) {
            distances.charge(cost);
        }
        return work.fixedCost + (routes == null ? solveWithoutTrips() : routes.solve(cost, chosen));
    }

    private double solveWithoutTrips() {
        double total = 0;
        for (int q = 0; q < work.size; q++) {
            double route = work.least(q, cost);
            total += Math.min(route, work.fallback[q]);
            for (int o = work.firstOperation[q]; o < work.firstOperation[q + 1] && route < work.fallback[q]; o++) {
                chosen[work.cheapestOption(o, cost)] = 1;
            }
        }
        return total;
    }
}
