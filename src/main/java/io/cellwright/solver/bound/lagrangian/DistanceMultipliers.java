package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What one period's commodities pay for the way to and from an operation that can be done in only one cell, such as a
 * service area. The shortest path has the shortest such way, and a multiplier is the metres that an option pays on top.
 * Each cell that holds the option's type earns back the metres by which it lies nearer than that.
 */
final class DistanceMultipliers {
    private static final int ANYWHERE = -1;

    final Multipliers multipliers;

    /** By kind of cell and type: what one such cell earns by holding the type, and how many of them do. */
    final double[][] earnings;

    final double[][] holders;

    private final Problem problem;
    private final TypePairs pairs;
    private final List<BitSet> kinds;
    private final Way[] ways;

    /** An option's type, and that of the operation before and after it where those have only one cell. */
    private record Neighbours(int before, int type, int after) {}

    /** {@code detours} has, by kind of cell, the metres beyond the shortest way. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Way(int option, int type, double metreCost, double[] detours) {
        double longestDetour() {
            return Arrays.stream(detours).filter(Double::isFinite).max().orElse(0);
        }
    }

    /** Each of the kinds is a set of cells that choose together. */
    DistanceMultipliers(Problem problem, Commodities work, TypePairs pairs, List<BitSet> kinds, boolean wanted) {
        this.problem = problem;
        this.pairs = pairs;
        this.kinds = kinds;
        List<Way> all = new ArrayList<>();
        Map<Neighbours, double[]> detours = new HashMap<>();
        for (int q = 0; q < work.size && wanted && problem.tripLengths().hasDistances(); q++) {
            for (int o = work.firstOperation[q]; o < work.firstOperation[q + 1] && work.metreCost[q] > 0; o++) {
                int before = o > work.firstOperation[q] ? boundType(work, o - 1) : ANYWHERE;
                int after = o + 1 < work.firstOperation[q + 1] ? boundType(work, o + 1) : ANYWHERE;
                boolean bound = before != ANYWHERE || after != ANYWHERE;
                for (int k = work.firstOption[o]; k < work.firstOption[o + 1] && bound; k++) {
                    int m = work.optionType[k];
                    Way way = new Way(
                            k,
                            m,
                            work.metreCost[q],
                            detours.computeIfAbsent(new Neighbours(before, m, after), this::detours));
                    if (way.longestDetour() > 0) {
                        all.add(way);
                    }
                }
            }
        }
        ways = all.toArray(Way[]::new);
        multipliers = new Multipliers(ways.length);
        Arrays.setAll(multipliers.limit, i -> ways[i].longestDetour());
        earnings = new double[kinds.size()][problem.types()];
        holders = new double[kinds.size()][problem.types()];
    }

    /** One of an operation's types, if all of them are allowed in the same one cell and no other. */
    private int boundType(Commodities work, int o) {
        int type = work.optionType[work.firstOption[o]];
        int cell = pairs.onlyCell(type);
        return cell >= 0
                        && IntStream.range(work.firstOption[o], work.firstOption[o + 1])
                                .allMatch(k -> pairs.onlyCell(work.optionType[k]) == cell)
                ? type
                : ANYWHERE;
    }

    /** All cells of a kind count as the nearest of them. One that may not hold the type is infinitely far. */
    private double[] detours(Neighbours around) {
        return kinds.stream()
                .mapToDouble(kind -> kind.stream()
                        .filter(c -> problem.locations().allows(c, around.type()))
                        .mapToDouble(c -> detour(around, c))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }

    private double detour(Neighbours around, int c) {
        double metres = 0;
        if (around.before() != ANYWHERE) {
            metres += beyondShortest(around.before(), pairs.onlyCell(around.before()), around.type(), c);
        }
        if (around.after() != ANYWHERE) {
            metres += beyondShortest(around.type(), c, around.after(), pairs.onlyCell(around.after()));
        }
        return metres;
    }

    private double beyondShortest(int fromType, int from, int toType, int to) {
        return from == to ? 0 : problem.tripLengths().distance(from, to) - pairs.shortestTrip(fromType, toType);
    }

    void charge(double[] optionCost) {
        for (int i = 0; i < ways.length; i++) {
            optionCost[ways[i].option()] += ways[i].metreCost() * multipliers.value[i];
        }
    }

    /** Brings the earnings up to date. */
    void collect() {
        Arrays.stream(earnings).forEach(row -> Arrays.fill(row, 0));
        for (int i = 0; i < ways.length; i++) {
            Way way = ways[i];
            for (int kind = 0; kind < earnings.length && multipliers.value[i] > 0; kind++) {
                earnings[kind][way.type()] += way.metreCost() * Math.max(0, multipliers.value[i] - way.detours()[kind]);
            }
        }
    }

    /** A multiplier rises while its option is chosen more often than cells within that distance hold its type. */
    void adjust(double[] chosen, double step) {
        for (int i = 0; i < ways.length; i++) {
            Way way = ways[i];
            double nearer = 0;
            for (int kind = 0; kind < holders.length; kind++) {
                nearer += way.detours()[kind] < multipliers.value[i] ? holders[kind][way.type()] : 0;
            }
            multipliers.step(i, chosen[way.option()] - nearer, step * multipliers.limit[i]);
        }
    }
}
