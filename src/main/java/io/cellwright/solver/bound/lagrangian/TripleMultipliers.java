package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.bound.cell.TripleValues;
import io.cellwright.solver.problem.Commodities;

/**
 * What commodities pay for doing three operations in a row in one cell. There is a multiplier for each triple of their
 * options. It prices the constraint that some cell must then hold all three types.
 */
final class TripleMultipliers {
    private static final int NONE = -1;

    final Multipliers multipliers;
    final double[] price;
    /** Which multipliers the commodities' latest choice pays. */
    final boolean[] paid;

    private final Commodities work;
    private final TripleValues values;
    /** The multipliers of operation o start here, ordered by its option and then by those of the two before it. */
    private final int[] first;
    /** The number of the three types, or NONE where two are the same, so that the pair multipliers say it all. */
    private final int[] triple;

    TripleMultipliers(Commodities work, PairMultipliers next, TripleValues values) {
        this.work = work;
        this.values = values;
        multipliers = new Multipliers((int) work.waysThrough(3));
        price = multipliers.value;
        paid = new boolean[price.length];
        triple = new int[price.length];
        first = new int[work.firstOption.length];
        int i = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + 2; o < work.firstOperation[q + 1]; o++) {
                first[o] = i;
                for (int to = work.firstOption[o]; to < work.firstOption[o + 1]; to++) {
                    for (int f = 0; f < work.options(o - 1); f++) {
                        for (int from = work.firstOption[o - 2]; from < work.firstOption[o - 1]; from++) {
                            triple[i] = number(from, work.firstOption[o - 1] + f, to);
                            multipliers.limit[i] = triple[i] == NONE ? 0 : next.transportCost[next.row(o, to) + f];
                            i++;
                        }
                    }
                }
            }
        }
    }

    private int number(int from, int via, int to) {
        int a = work.optionType[from];
        int b = work.optionType[via];
        int c = work.optionType[to];
        return a == b || b == c || a == c ? NONE : values.number(a, b, c);
    }

    /** The multiplier of an option of operation o, the f-th of the one before, and the first of the one before that. */
    int row(int o, int option, int f) {
        return first[o] + ((option - work.firstOption[o]) * work.options(o - 1) + f) * work.options(o - 2);
    }

    void collect(double[] byTriple) {
        for (int i = 0; i < triple.length; i++) {
            if (triple[i] != NONE) {
                byTriple[triple[i]] += price[i];
            }
        }
    }

    /** A multiplier rises while it is paid more often than cells hold its three types. */
    void adjust(double step) {
        for (int i = 0; i < triple.length; i++) {
            if (triple[i] != NONE && (paid[i] || price[i] > 0)) {
                multipliers.step(i, (paid[i] ? 1 : 0) - values.cellsHolding(triple[i]), step * multipliers.limit[i]);
            }
        }
    }
}
