package io.cellwright.solver.bound;

import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The parts of one period. Each commodity takes its cheapest sequence of options, or its fallback. It pays the real
 * cost of each option, a rent to the option's machine type, and a toll for each step from one type to another. A toll
 * is at most the cost of a move, which is what the step costs where the two types share no cell.
 */
final class PartProblem {
    final Workload work;
    /** By option. */
    final Multipliers rent;
    /** By option: 1 where the last {@link #solve} chose it. */
    final double[] chosen;

    private final int types;
    private final double[] cost;
    private final double[] reach;
    private final int[] before;
    /** The tolls into operation o start here, ordered by its option and then by that of the operation before. */
    private final int[] firstToll;

    private Multipliers toll = new Multipliers(0);
    private int[] tollPair = {};
    private double[] tollLimit = {};
    private boolean[] tollPaid = {};

    PartProblem(Shop shop, int t) {
        work = new Workload(shop, t, false);
        types = shop.types();
        int options = work.optionType.length;
        rent = new Multipliers(options);
        chosen = new double[options];
        cost = new double[options];
        reach = new double[options];
        before = new int[options];
        firstToll = new int[work.firstOption.length];
        for (int o = 0; o + 1 < work.firstOption.length; o++) {
            double imbalance = shop.leastImbalance(width(o), 1.0 / shop.rules().maxCellSize());
            for (int k = work.firstOption[o]; k < work.firstOption[o + 1]; k++) {
                int m = work.optionType[k];
                double rate = shop.fullLoadCost(m) + shop.parameters().lambda2() * imbalance;
                cost[k] = shop.rules().largestFleet(t, m) > 0 ? rate * work.optionLoad[k] : Double.POSITIVE_INFINITY;
            }
        }
    }

    private int width(int o) {
        return work.firstOption[o + 1] - work.firstOption[o];
    }

    long tollCount() {
        long count = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + 1; o < work.firstOperation[q + 1]; o++) {
                count += (long) width(o - 1) * width(o);
            }
        }
        return count;
    }

    /** Until this is called, steps are free. */
    void openTolls() {
        toll = new Multipliers((int) tollCount());
        tollPair = new int[toll.value.length];
        tollLimit = new double[tollPair.length];
        tollPaid = new boolean[tollPair.length];
        int i = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + 1; o < work.firstOperation[q + 1]; o++) {
                firstToll[o] = i;
                for (int to = work.firstOption[o]; to < work.firstOption[o + 1]; to++) {
                    for (int from = work.firstOption[o - 1]; from < work.firstOption[o]; from++) {
                        int a = Math.min(work.optionType[from], work.optionType[to]);
                        int b = Math.max(work.optionType[from], work.optionType[to]);
                        tollPair[i] = a * types + b;
                        tollLimit[i++] = a == b ? 0 : work.moveCost[q];
                    }
                }
            }
        }
    }

    double solve() {
        Arrays.fill(chosen, 0);
        Arrays.fill(tollPaid, false);
        double total = work.fixedCost;
        for (int q = 0; q < work.size; q++) {
            int first = work.firstOperation[q];
            int last = work.firstOperation[q + 1] - 1;
            for (int o = first; o <= last; o++) {
                extend(o, o == first);
            }
            int option = cheapest(last);
            total += Math.min(work.fallback[q], reach[option]);
            for (int o = reach[option] < work.fallback[q] ? last : -1; o >= first; o--) {
                chosen[option] = 1;
                if (o > first && tollPaid.length > 0) {
                    tollPaid[tollInto(o, option) + before[option] - work.firstOption[o - 1]] = true;
                }
                option = before[option];
            }
        }
        return total;
    }

    private void extend(int o, boolean first) {
        int cheapestBefore = first ? 0 : cheapest(o - 1);
        for (int k = work.firstOption[o]; k < work.firstOption[o + 1]; k++) {
            double arrival = first ? 0 : reach[cheapestBefore];
            before[k] = cheapestBefore;
            if (!first && tollPaid.length > 0) {
                arrival = Double.POSITIVE_INFINITY;
                for (int from = work.firstOption[o - 1], i = tollInto(o, k); from < work.firstOption[o]; from++, i++) {
                    if (reach[from] + toll.value[i] < arrival) {
                        arrival = reach[from] + toll.value[i];
                        before[k] = from;
                    }
                }
            }
            reach[k] = arrival + cost[k] + rent.value[k];
        }
    }

    private int tollInto(int o, int option) {
        return firstToll[o] + (option - work.firstOption[o]) * width(o - 1);
    }

    private int cheapest(int o) {
        int best = work.firstOption[o];
        for (int k = best + 1; k < work.firstOption[o + 1]; k++) {
            best = reach[k] < reach[best] ? k : best;
        }
        return best;
    }

    /** What a cell earns by holding the types a &lt; b, at a·M + b. */
    void collectTolls(double[] byPair) {
        Arrays.fill(byPair, 0);
        for (int i = 0; i < tollPair.length; i++) {
            byPair[tollPair[i]] += toll.value[i];
        }
    }

    /** A toll rises while the step is taken more often than cells hold its two types. */
    void adjustTolls(double[] cellsByPair, double step) {
        for (int i = 0; i < tollPair.length; i++) {
            toll.climb(i, (tollPaid[i] ? 1 : 0) - cellsByPair[tollPair[i]], step * tollLimit[i], tollLimit[i]);
        }
    }

    /** The cost of all steps, were each a move. */
    double stepCost() {
        return IntStream.range(0, work.size)
                .mapToDouble(q -> work.moveCost[q] * (work.operations(q) - 1))
                .sum();
    }
}
