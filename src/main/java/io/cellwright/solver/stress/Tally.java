package io.cellwright.solver.stress;

import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.solver.StressResult;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The trials of one layout so far. */
final class Tally {

    private final Instance shop;
    private final List<StressResult.Trial> trials;

    /** Counts of samples, by period and type. */
    private final int[][] full;

    private final int[][] lacking;

    Tally(Instance shop, StressResult.Trials earlier) {
        this.shop = shop;
        trials = new ArrayList<>(earlier.bySample());
        full = new int[shop.periods().size()][shop.machines().size()];
        lacking = new int[full.length][shop.machines().size()];
        List<String> ids = shop.machines().stream().map(Machine::id).toList();
        for (StressResult.Bottleneck known : earlier.bottlenecks()) {
            int t = shop.periods().indexOf(known.period());
            full[t][ids.indexOf(known.machine())] = known.full();
            lacking[t][ids.indexOf(known.machine())] = known.unmet();
        }
    }

    int samples() {
        return trials.size();
    }

    void add(DrawnShop.Tried tried) {
        trials.add(tried.trial());
        for (int t = 0; t < full.length; t++) {
            count(tried.full().get(t), full[t]);
            count(tried.lacking().get(t), lacking[t]);
        }
    }

    private static void count(BitSet types, int[] counts) {
        types.stream().forEach(m -> counts[m]++);
    }

    StressResult.Trials trials() {
        List<StressResult.Bottleneck> bottlenecks = new ArrayList<>();
        for (int t = 0; t < full.length; t++) {
            for (int m = 0; m < full[t].length; m++) {
                if (full[t][m] + lacking[t][m] > 0) {
                    bottlenecks.add(new StressResult.Bottleneck(
                            shop.machines().get(m).id(), shop.periods().get(t), full[t][m], lacking[t][m]));
                }
            }
        }
        return new StressResult.Trials(List.copyOf(trials), bottlenecks);
    }
}
