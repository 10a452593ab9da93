package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.bound.cell.TripleValues;
import io.cellwright.solver.problem.Commodities;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest sequence of options where each leg either pays for a trip or stays in its cell and pays pair
 * multipliers: one for the operation before and, if that leg stayed too, one for the operation before that. The second
 * keeps a part from changing cell for nothing between two machines of one type.
 */
final class PartShortestPath {
    private static final int BY_TRIP = -1;

    private final Commodities work;
    final PairMultipliers next;
    final PairMultipliers nextButOne;
    private @Nullable TripleTerms terms;
    /** By option: the cost up to and with it, where it starts in a new cell, and where it is reached in any way. */
    private final double[] fresh;

    private final double[] any;
    /** By option: the option before it on its cheapest way, counted within that operation, or BY_TRIP. */
    private final int[] anyFrom;
    /** By option: the option of the operation before from which it is best reached by a trip. */
    private final int[] freshFrom;
    /** The same by the multiplier of a leg that stays: its cost so far, and how the leg's first option was reached. */
    private final double[] stay;

    private final int[] stayFrom;

    PartShortestPath(Commodities work, TypePairs pairs) {
        this.work = work;
        next = new PairMultipliers(work, pairs, 1);
        nextButOne = new PairMultipliers(work, pairs, 2);
        fresh = new double[work.optionType.length];
        any = new double[fresh.length];
        anyFrom = new int[fresh.length];
        freshFrom = new int[fresh.length];
        stay = new double[next.price.length];
        stayFrom = new int[stay.length];
    }

    /** From now on, a leg that stays after another also pays for the three options together. */
    TripleTerms includeTriples(TripleValues values, int longestRun) {
        terms = new TripleTerms(work, next, values, longestRun);
        return terms;
    }

    /** About how many steps one pass takes. */
    static long effort(Commodities work) {
        int widest = IntStream.range(0, work.firstOption.length - 1)
                .map(work::options)
                .max()
                .orElse(0);
        return PairMultipliers.count(work, 1) + PairMultipliers.count(work, 2) * Math.max(1, widest / 2);
    }

    /** The cost of all commodities, each on its cheapest route or its fallback. Marks the options that they take. */
    double solve(double[] optionCost, double[] chosen) {
        Arrays.fill(next.paid, false);
        Arrays.fill(nextButOne.paid, false);
        if (terms != null) {
            terms.charge();
            Arrays.fill(terms.inARow.paid, false);
        }
        double total = 0;
        for (int q = 0; q < work.size; q++) {
            int first = work.firstOperation[q];

            for (int o = first; o < work.firstOperation[q + 1]; o++) {
                for (int k = work.firstOption[o]; k < work.firstOption[o + 1]; k++) {
                    fresh[k] = optionCost[k] + (o == first ? 0 : tripInto(o, k));
                    any[k] = fresh[k];
                    anyFrom[k] = BY_TRIP;
                    if (o > first) {
                        stayInto(o, k, optionCost[k], o > first + 1);
                    }
                }
            }
            double cheapest = any[work.cheapestOption(work.firstOperation[q + 1] - 1, any)];
            total += Math.min(cheapest, work.fallback[q]);
            if (cheapest < work.fallback[q]) {
                mark(q, chosen);
            }
        }
        return total;
    }

    private double tripInto(int o, int option) {
        int row = next.row(o, option) - work.firstOption[o - 1];
        double best = Double.POSITIVE_INFINITY;
        for (int from = work.firstOption[o - 1]; from < work.firstOption[o]; from++) {
            if (any[from] + next.transportCost[row + from] < best) {
                best = any[from] + next.transportCost[row + from];
                freshFrom[option] = from;
            }
        }
        return best;
    }

    private void stayInto(int o, int option, double cost, boolean third) {
        int row = next.row(o, option);
        double[] stayPrice = terms == null ? next.price : terms.stayPrice;
        int farRow = third ? nextButOne.row(o, option) : 0;
        int far = third ? work.options(o - 2) : 0;
        for (int f = 0; f < work.options(o - 1); f++) {
            int from = work.firstOption[o - 1] + f;
            int earlierRow = third ? next.row(o - 1, from) : 0;
            double best = fresh[from];
            int way = BY_TRIP;
            int tripleRow = third && terms != null ? terms.inARow.row(o, option, f) : 0;
            for (int g = 0; g < far; g++) {
                double staying = stay[earlierRow + g]
                        + nextButOne.price[farRow + g]
                        + (terms == null ? 0 : terms.triplePrice[tripleRow + g]);
                if (staying < best) {
                    best = staying;
                    way = g;
                }
            }
            stay[row + f] = best + stayPrice[row + f] + cost;
            stayFrom[row + f] = way;
            if (stay[row + f] < any[option]) {
                any[option] = stay[row + f];
                anyFrom[option] = f;
            }
        }
    }

    private void mark(int q, double[] chosen) {
        int last = work.firstOperation[q + 1] - 1;
        int option = work.cheapestOption(last, any);
        int way = anyFrom[option];
        for (int o = last; o > work.firstOperation[q]; o--) {
            chosen[option] = 1;
            if (way == BY_TRIP) {
                option = freshFrom[option];
                way = anyFrom[option];
            } else {
                int pair = next.row(o, option) + way;
                next.paid[pair] = true;
                if (stayFrom[pair] != BY_TRIP) {
                    nextButOne.paid[nextButOne.row(o, option) + stayFrom[pair]] = true;
                    if (terms != null) {
                        terms.inARow.paid[terms.inARow.row(o, option, way) + stayFrom[pair]] = true;
                    }
                }
                option = work.firstOption[o - 1] + way;
                way = stayFrom[pair];
            }
        }
        chosen[option] = 1;
    }

    /** What a cell earns by holding the types a &lt; b, at a·M + b. */
    void sumByPair(double[] byPair) {
        Arrays.fill(byPair, 0);
        next.collect(byPair);
        nextButOne.collect(byPair);
        if (terms != null) {
            terms.addToPairs(byPair);
        }
    }

    void stepMultipliers(double[] cellsByPair, double step) {
        next.adjust(cellsByPair, step);
        nextButOne.adjust(cellsByPair, step);
    }
}
