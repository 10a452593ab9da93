package io.cellwright.solver.bound.cell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The best sets of types that local search has met for a cell. During the subgradient steps, the cell is a softmax mix
 * of them. Nothing here is proven: {@link CellPricing} bounds what the search has missed.
 */
public final class CellPool {

    /** For each cell that the pool stands for: the sets that are kept, and the local searches in one step. */
    private static final int KEPT = 20;

    private static final double SEARCHES = 0.5;

    private final CellValues values;
    private final int cells;
    private final SplittableRandom random;
    private final List<TypeSet> pool = new ArrayList<>();
    private final Set<BitSet> known = new HashSet<>();
    private double best;

    /** Hears of a set, and of the share of the mix that it has. */
    public interface Mix {
        void add(int[] members, double share);
    }

    private static final class TypeSet {
        final int[] members;
        final BitSet bits;
        double profit;

        TypeSet(BitSet bits) {
            this.bits = bits;
            members = bits.stream().toArray();
        }
    }

    public CellPool(CellValues values, int cells, BitSet start, SplittableRandom random) {
        this.values = values;
        this.cells = cells;
        this.random = random;
        if (start.cardinality() <= values.size) {
            keep(start);
        }
    }

    /** A profit that some set has. */
    public double best() {
        return best;
    }

    /** Searches at the present values. The higher the temperature, the more the second best sets count. */
    public void solve(double temperature, Mix mix) {
        keep(new BitSet());
        for (int n = 0; n < 2 + SEARCHES * cells && values.size > 0; n++) {
            explore();
        }
        best = Double.NEGATIVE_INFINITY;
        for (TypeSet set : pool) {
            set.profit = values.profit(set.members);
            best = Math.max(best, set.profit);
        }
        if (pool.size() > 5 * KEPT * (cells + 4) / 4) {
            pool.sort(Comparator.comparingDouble(set -> -set.profit));
            List<TypeSet> dropped = pool.subList(KEPT * (cells + 4), pool.size());
            dropped.forEach(set -> known.remove(set.bits));
            dropped.clear();
        }
        double total = 0;
        for (TypeSet set : pool) {
            total += weight(set, temperature);
        }
        for (TypeSet set : pool) {
            double weight = weight(set, temperature);
            if (weight > 0) {
                mix.add(set.members, weight / total);
            }
        }
    }

    private double weight(TypeSet set, double temperature) {
        double behind = Math.max(0, best - set.profit) / temperature;
        return behind > 12 ? 0 : Math.exp(-behind);
    }

    private void keep(BitSet bits) {
        if (known.add(bits)) {
            pool.add(new TypeSet(bits));
        }
    }

    /** A local search from a part of a known set or from one type, by adding, dropping and exchanging types. */
    private void explore() {
        BitSet start = new BitSet(values.types);
        if (random.nextInt(4) > 0) {
            int keep = 1 + random.nextInt(3);
            for (int m : pool.get(random.nextInt(pool.size())).members) {
                start.set(m, random.nextInt(4) < keep);
            }
        }
        if (start.cardinality() < values.size) {
            start.set(random.nextInt(values.types));
        }
        double[] gain = values.first.clone();
        BitSet set = new BitSet(values.types);
        start.stream().forEach(m -> exchange(set, gain, m, -1));
        // It fills the cell even at a loss, since types pay off only in company.
        for (int n = set.cardinality(); n < Math.min(values.size, values.types); n++) {
            exchange(set, gain, strongest(set, gain), -1);
        }
        for (int steps = 0; steps < 3 * values.size && improve(set, gain); ) {
            steps++;
        }
        keep(set);
    }

    private int strongest(BitSet set, double[] gain) {
        int strongest = set.nextClearBit(0);
        for (int m = strongest + 1; m < values.types; m++) {
            if (gain[m] > gain[strongest] && !set.get(m)) {
                strongest = m;
            }
        }
        return strongest;
    }

    /** Makes the best of all additions, removals and exchanges. Gives false where none gains. */
    private boolean improve(BitSet set, double[] gain) {
        int free = values.size - set.cardinality();
        int weakest = set.nextSetBit(0);
        for (int m = weakest; m >= 0; m = set.nextSetBit(m + 1)) {
            weakest = gain[m] < gain[weakest] ? m : weakest;
        }
        double most = 0;
        int in = -1;
        int out = -1;
        if (weakest >= 0 && values.further[free] > gain[weakest]) {
            most = values.further[free] - gain[weakest];
            out = weakest;
        }
        for (int m = set.nextClearBit(0); m < values.types; m = set.nextClearBit(m + 1)) {
            if (free > 0 && gain[m] - values.further[free - 1] > most) {
                most = gain[m] - values.further[free - 1];
                in = m;
                out = -1;
            }
            for (int old = set.nextSetBit(0);
                    old >= 0 && gain[m] - gain[weakest] > most;
                    old = set.nextSetBit(old + 1)) {
                if (gain[m] - gain[old] - values.pairs[m * values.types + old] > most
                        && gain[m] - gain[old] - values.together(m, old, set) > most) {
                    most = gain[m] - gain[old] - values.together(m, old, set);
                    in = m;
                    out = old;
                }
            }
        }
        exchange(set, gain, in, out);
        return most > 0;
    }

    private void exchange(BitSet set, double[] gain, int in, int out) {
        if (in >= 0) {
            set.set(in);
            values.shift(gain, set, in, 1);
        }
        if (out >= 0) {
            set.clear(out);
            values.shift(gain, set, out, -1);
        }
    }
}
