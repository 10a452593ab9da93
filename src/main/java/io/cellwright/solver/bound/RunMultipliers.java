package io.cellwright.solver.bound;

import io.cellwright.solver.problem.Commodities;
import java.util.ArrayList;
import java.util.List;

/**
 * What commodities pay for doing four operations in a row in one cell. It prices the constraint that some cell must then
 * hold the first and the last type, even where the two between are done on one type. The shortest path sees only three operations at a time, so it pays for the first three
 * and for the last three, and gets one payment back for the middle two.
 */
final class RunMultipliers {
    final Multipliers multipliers;

    private final PairMultipliers next;
    private final TripleMultipliers triples;
    private final Run[] runs;

    /** The numbers of a run's two triples of options and of its middle pair, and its outer types a &lt; b as a·M + b. */
    private record Run(int head, int tail, int middle, int ends) {}

    /** Unless they are wanted, there are none. */
    RunMultipliers(Commodities work, PairMultipliers next, TripleMultipliers triples, boolean wanted) {
        this.next = next;
        this.triples = triples;
        List<Run> all = new ArrayList<>();
        for (int q = 0; q < work.size && wanted; q++) {
            for (int o = work.firstOperation[q] + 3; o < work.firstOperation[q + 1]; o++) {
                for (int last = work.firstOption[o]; last < work.firstOption[o + 1]; last++) {
                    addRuns(work, o, last, all);
                }
            }
        }
        runs = all.toArray(Run[]::new);
        multipliers = new Multipliers(runs.length);
        for (int i = 0; i < runs.length; i++) {
            multipliers.limit[i] = next.transferCost[runs[i].middle()];
        }
    }

    private void addRuns(Commodities work, int o, int last, List<Run> all) {
        int b = work.optionType[last];
        for (int f = 0; f < work.options(o - 1); f++) {
            int third = work.firstOption[o - 1] + f;
            for (int g = 0; g < work.options(o - 2); g++) {
                for (int h = 0; h < work.options(o - 3); h++) {
                    int a = work.optionType[work.firstOption[o - 3] + h];
                    if (a != b) {
                        all.add(new Run(
                                triples.row(o - 1, third, g) + h,
                                triples.row(o, last, f) + g,
                                next.row(o - 1, third) + g,
                                Math.min(a, b) * work.users.length + Math.max(a, b)));
                    }
                }
            }
        }
    }

    /** No fewer than there are multipliers. */
    static double count(Commodities work) {
        double count = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + 3; o < work.firstOperation[q + 1]; o++) {
                count += (double) work.options(o - 3) * work.options(o - 2) * work.options(o - 1) * work.options(o);
            }
        }
        return count;
    }

    /** Adds the multipliers to what the commodities pay for a step that stays, and for two in a row. */
    void charge(double[] stayPrice, double[] triplePrice) {
        for (int i = 0; i < runs.length; i++) {
            if (multipliers.value[i] > 0) {
                triplePrice[runs[i].head()] += multipliers.value[i];
                triplePrice[runs[i].tail()] += multipliers.value[i];
                stayPrice[runs[i].middle()] -= multipliers.value[i];
            }
        }
    }

    void collect(double[] byPair) {
        for (int i = 0; i < runs.length; i++) {
            if (multipliers.value[i] > 0) {
                byPair[runs[i].ends()] += multipliers.value[i];
            }
        }
    }

    /** A multiplier rises while it is paid more often than cells hold its two outer types. */
    void adjust(double[] cellsByPair, double step) {
        for (int i = 0; i < runs.length; i++) {
            Run run = runs[i];
            if (next.paid[run.middle()] || multipliers.value[i] > 0) {
                int paid = (triples.paid[run.head()] ? 1 : 0)
                        + (triples.paid[run.tail()] ? 1 : 0)
                        - (next.paid[run.middle()] ? 1 : 0);
                multipliers.step(i, paid - cellsByPair[run.ends()], step * multipliers.limit[i]);
            }
        }
    }
}
