package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.problem.Commodities;

/**
 * What commodities pay for doing two operations, a given distance apart, in one cell. There is a multiplier for each
 * pair of their options. It prices the constraint that some cell must then hold both types.
 */
final class PairMultipliers {
    final double[] price;
    /** Which multipliers the commodities' latest choice pays. */
    final boolean[] paid;

    private final Commodities work;
    final TypePairs pairs;
    private final int distance;
    final Multipliers multipliers;
    /** The multipliers of operation o start here, ordered by its option and then by that of the earlier operation. */
    private final int[] first;
    /** The types a &lt; b, as a·M + b. */
    private final int[] pair;
    /** The least that a trip between the same two options costs. No multiplier needs to be higher. */
    final double[] transportCost;

    PairMultipliers(Commodities work, TypePairs pairs, int distance) {
        this.work = work;
        this.pairs = pairs;
        this.distance = distance;
        multipliers = new Multipliers((int) count(work, distance));
        price = multipliers.value;
        paid = new boolean[price.length];
        pair = new int[price.length];
        transportCost = new double[price.length];
        first = new int[work.firstOption.length];
        int i = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + distance; o < work.firstOperation[q + 1]; o++) {
                first[o] = i;
                for (int to = work.firstOption[o]; to < work.firstOption[o + 1]; to++) {
                    for (int from = work.firstOption[o - distance]; from < work.firstOption[o - distance + 1]; from++) {
                        int a = work.optionType[from];
                        int b = work.optionType[to];
                        pair[i] = pairs.number(a, b);
                        transportCost[i] = work.transportCost(q, pairs.shortestTrip(a, b));
                        // A type always shares a cell with itself.
                        multipliers.limit[i] = a == b ? 0 : transportCost[i];
                        price[i] = pairs.canShareACell(a, b) ? 0 : multipliers.limit[i];
                        i++;
                    }
                }
            }
        }
    }

    static long count(Commodities work, int distance) {
        long count = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + distance; o < work.firstOperation[q + 1]; o++) {
                count += (long) work.options(o - distance) * work.options(o);
            }
        }
        return count;
    }

    /** The multiplier between an option of operation o and the first option of the earlier operation. The others follow. */
    int row(int o, int option) {
        return first[o] + (option - work.firstOption[o]) * work.options(o - distance);
    }

    void collect(double[] byPair) {
        for (int i = 0; i < pair.length; i++) {
            byPair[pair[i]] += price[i];
        }
    }

    /** A multiplier rises while it is paid more often than cells hold its two types. */
    void adjust(double[] cellsByPair, double step) {
        for (int i = 0; i < pair.length; i++) {
            multipliers.step(i, (paid[i] ? 1 : 0) - cellsByPair[pair[i]], step * transportCost[i]);
        }
    }
}
