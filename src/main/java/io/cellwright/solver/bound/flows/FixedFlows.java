package io.cellwright.solver.bound.flows;

import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The legs that every plan takes between the same two machines in a period: the volume must be made, neither operation
 * has a choice, and the shop can have only one machine of either type. Callers must not change the arrays.
 */
final class FixedFlows {
    /** The types of those machines. The other arrays number them by their position here. */
    final int[] types;

    /** By two machines: what the legs from the first to the second cost for leaving a cell, and for each metre. */
    final double[][] tripCost;

    final double[][] metreCost;

    @FunctionalInterface
    private interface Leg {
        void accept(int q, int fromType, int toType);
    }

    FixedFlows(Problem problem, int t) {
        Commodities work = problem.commoditiesForBounds().get(t);
        boolean[] single = singles(problem, t, work);
        boolean[] linked = new boolean[single.length];
        forEachLeg(work, single, (q, a, b) -> {
            linked[a] = true;
            linked[b] = true;
        });
        types = IntStream.range(0, linked.length).filter(m -> linked[m]).toArray();
        tripCost = new double[types.length][types.length];
        metreCost = new double[types.length][types.length];
        forEachLeg(work, single, (q, a, b) -> {
            int from = Arrays.binarySearch(types, a);
            int to = Arrays.binarySearch(types, b);
            tripCost[from][to] += work.tripCost[q];
            metreCost[from][to] += work.metreCost[q];
        });
    }

    /** By type: whether the shop can buy no second machine, or the machines that it must have leave no place for one. */
    private static boolean[] singles(Problem problem, int t, Commodities work) {
        int[] fewest = new int[problem.types()];
        Arrays.setAll(fewest, problem.transitions()::smallestFleet);
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q]; o < work.firstOperation[q + 1] && work.mustBeMade(q); o++) {
                int m = work.optionType[work.firstOption[o]];
                fewest[m] = Math.max(fewest[m], work.options(o) == 1 ? 1 : 0);
            }
        }
        long spare = problem.locations().places()
                - Arrays.stream(fewest).asLongStream().sum();
        boolean[] single = new boolean[fewest.length];
        for (int m = 0; m < single.length; m++) {
            single[m] = Math.min(problem.transitions().largestFleet(t, m), fewest[m] + spare) == 1;
        }
        return single;
    }

    private static void forEachLeg(Commodities work, boolean[] single, Leg leg) {
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + 1; o < work.firstOperation[q + 1] && work.mustBeMade(q); o++) {
                int a = work.optionType[work.firstOption[o - 1]];
                int b = work.optionType[work.firstOption[o]];
                if (work.options(o - 1) == 1 && work.options(o) == 1 && a != b && single[a] && single[b]) {
                    leg.accept(q, a, b);
                }
            }
        }
    }
}
