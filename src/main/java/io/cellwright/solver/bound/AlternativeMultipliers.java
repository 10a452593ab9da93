package io.cellwright.solver.bound;

import io.cellwright.solver.problem.Commodities;
import java.util.ArrayList;
import java.util.List;

/**
 * What commodities pay for doing one option in a cell with either of two options of another operation. It prices the
 * constraint that some cell must then hold the first type and one of the other two. A cell that holds both counts once,
 * where the pair multipliers alone would count it twice. So it earns both pairs, and pays back once for the triple.
 */
final class AlternativeMultipliers {
    final Multipliers multipliers;

    private final PairMultipliers pairs;
    private final TripleValues values;

    /** By multiplier: the numbers of its two pairs of options, and of its three types. */
    private final int[] one;

    private final int[] other;
    private final int[] triple;

    private record Choice(int one, int other, int triple) {}

    AlternativeMultipliers(Commodities work, PairMultipliers pairs, TripleValues values) {
        this.pairs = pairs;
        this.values = values;
        List<Choice> choices = new ArrayList<>();
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + pairs.distance; o < work.firstOperation[q + 1]; o++) {
                addChoices(work, o, choices);
            }
        }
        one = choices.stream().mapToInt(Choice::one).toArray();
        other = choices.stream().mapToInt(Choice::other).toArray();
        triple = choices.stream().mapToInt(Choice::triple).toArray();
        multipliers = new Multipliers(one.length);
        for (int i = 0; i < one.length; i++) {
            multipliers.limit[i] = Math.min(pairs.transportCost[one[i]], pairs.transportCost[other[i]]);
        }
    }

    /** No fewer than there are multipliers between operations that are so far apart. */
    static long count(Commodities work, int distance) {
        long count = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + distance; o < work.firstOperation[q + 1]; o++) {
                long earlier = work.options(o - distance);
                count += earlier * work.options(o) * (earlier + work.options(o) - 2) / 2;
            }
        }
        return count;
    }

    private void addChoices(Commodities work, int o, List<Choice> choices) {
        int first = work.firstOption[o - pairs.distance];
        int end = work.firstOption[o - pairs.distance + 1];
        for (int to = work.firstOption[o]; to < work.firstOption[o + 1]; to++) {
            for (int from = first; from < end; from++) {
                int pair = pairs.row(o, to) + from - first;
                int a = work.optionType[from];
                int b = work.optionType[to];
                for (int k = from + 1; k < end; k++) {
                    add(pair, pairs.row(o, to) + k - first, a, b, work.optionType[k], choices);
                }
                for (int k = to + 1; k < work.firstOption[o + 1]; k++) {
                    add(pair, pairs.row(o, k) + from - first, a, b, work.optionType[k], choices);
                }
            }
        }
    }

    private void add(int pair, int alternative, int a, int b, int c, List<Choice> choices) {
        if (a != b && b != c && a != c) {
            choices.add(new Choice(pair, alternative, values.number(a, b, c)));
        }
    }

    /** Adds the multipliers to the prices of their pairs, which the commodities pay and the cells earn. */
    void charge() {
        double[] price = pairs.resetPrices();
        for (int i = 0; i < one.length; i++) {
            price[one[i]] += multipliers.value[i];
            price[other[i]] += multipliers.value[i];
        }
    }

    void collect(double[] byTriple) {
        for (int i = 0; i < triple.length; i++) {
            byTriple[triple[i]] -= multipliers.value[i];
        }
    }

    /** A multiplier rises while it is paid more often than cells hold one of its two pairs of types. */
    void adjust(double[] cellsByPair, double step) {
        for (int i = 0; i < one.length; i++) {
            boolean paid = pairs.paid[one[i]] || pairs.paid[other[i]];
            if (paid || multipliers.value[i] > 0) {
                double cells = cellsByPair[pairs.types(one[i])]
                        + cellsByPair[pairs.types(other[i])]
                        - values.cellsHolding(triple[i]);
                multipliers.step(i, (paid ? 1 : 0) - cells, step * multipliers.limit[i]);
            }
        }
    }
}
