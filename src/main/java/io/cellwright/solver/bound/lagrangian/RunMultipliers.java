package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.bound.cell.TripleValues;
import io.cellwright.solver.problem.Commodities;
import java.util.ArrayList;
import java.util.List;

/**
 * What commodities pay for doing four or five operations in a row in one cell. Some cell must then hold the first and
 * the last type, and in a run of four also those two with either type between them.
 *
 * <p>The shortest path sees only three operations at a time. So it pays for each three in a row, and gets one payment
 * back for each two that neighbouring threes share. In all it pays once for a whole run, and nothing for less.
 */
final class RunMultipliers {
    static final int SHORTEST = 4;
    static final int LONGEST = 5;

    final Multipliers multipliers;

    private final Commodities work;
    private final PairMultipliers next;
    private final TripleMultipliers triples;
    private final TripleValues values;
    private final List<Run> runs = new ArrayList<>();

    /**
     * One multiplier's run.
     *
     * @param threes the numbers of its triples of options
     * @param shared those of the pairs of options that two of them share
     * @param types the number of the triple of types that a cell must hold, or the pair a &lt; b as a·M + b
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Run(int[] threes, int[] shared, int types, boolean ofThreeTypes) {}

    /** For all runs of up to so many operations. */
    RunMultipliers(
            Commodities work, PairMultipliers next, TripleMultipliers triples, TripleValues values, int longest) {
        this.work = work;
        this.next = next;
        this.triples = triples;
        this.values = values;
        for (int length = SHORTEST; length <= longest; length++) {
            for (int q = 0; q < work.size; q++) {
                for (int o = work.firstOperation[q]; o + length <= work.firstOperation[q + 1]; o++) {
                    addRuns(o, new int[length], 0);
                }
            }
        }
        multipliers = new Multipliers(runs.size());
        for (int i = 0; i < runs.size(); i++) {
            multipliers.limit[i] = next.transportCost[runs.get(i).shared()[0]];
        }
    }

    /** All runs from operation o on that begin with so many choices. A choice is counted within its operation. */
    private void addRuns(int o, int[] choices, int made) {
        if (made == choices.length) {
            addRun(o, choices);
            return;
        }
        for (choices[made] = 0; choices[made] < work.options(o + made); choices[made]++) {
            addRuns(o, choices, made + 1);
        }
    }

    private void addRun(int o, int[] choices) {
        int last = choices.length - 1;
        int a = work.optionType[work.firstOption[o] + choices[0]];
        int b = work.optionType[work.firstOption[o + last] + choices[last]];
        if (a == b) {
            return;
        }
        int[] threes = new int[last - 1];
        int[] shared = new int[last - 2];
        for (int j = 2; j <= last; j++) {
            int option = work.firstOption[o + j] + choices[j];
            threes[j - 2] = triples.row(o + j, option, choices[j - 1]) + choices[j - 2];
            if (j < last) {
                shared[j - 2] = next.row(o + j, option) + choices[j - 1];
            }
        }
        runs.add(new Run(threes, shared, next.pairs.number(a, b), false));
        for (int j = 1; j < last && choices.length == SHORTEST; j++) {
            int between = work.optionType[work.firstOption[o + j] + choices[j]];
            if (between != a && between != b) {
                runs.add(new Run(threes, shared, values.number(a, between, b), true));
            }
        }
    }

    /** No fewer than there are multipliers for the runs of up to so many operations. */
    static double count(Commodities work, int longest) {
        double count = 0;
        for (int length = SHORTEST; length <= longest; length++) {
            count += (length == SHORTEST ? 3 : 1) * work.waysThrough(length);
        }
        return count;
    }

    /** Adds the multipliers to what the commodities pay for a leg that stays, and for two in a row. */
    void charge(double[] stayPrice, double[] triplePrice) {
        for (int i = 0; i < runs.size(); i++) {
            if (multipliers.value[i] > 0) {
                for (int three : runs.get(i).threes()) {
                    triplePrice[three] += multipliers.value[i];
                }
                for (int two : runs.get(i).shared()) {
                    stayPrice[two] -= multipliers.value[i];
                }
            }
        }
    }

    void collectPairs(double[] byPair) {
        collect(false, byPair);
    }

    void collectTriples(double[] byTriple) {
        collect(true, byTriple);
    }

    private void collect(boolean ofThreeTypes, double[] byTypes) {
        for (int i = 0; i < runs.size(); i++) {
            if (multipliers.value[i] > 0 && runs.get(i).ofThreeTypes() == ofThreeTypes) {
                byTypes[runs.get(i).types()] += multipliers.value[i];
            }
        }
    }

    /** A multiplier rises while it is paid more often than cells hold its types. */
    void adjust(double[] cellsByPair, double step) {
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (next.paid[run.shared()[0]] || multipliers.value[i] > 0) {
                int paid = paid(run.threes(), triples.paid) - paid(run.shared(), next.paid);
                double cells = run.ofThreeTypes() ? values.cellsHolding(run.types()) : cellsByPair[run.types()];
                multipliers.step(i, paid - cells, step * multipliers.limit[i]);
            }
        }
    }

    private static int paid(int[] numbers, boolean[] paid) {
        int count = 0;
        for (int number : numbers) {
            count += paid[number] ? 1 : 0;
        }
        return count;
    }
}
