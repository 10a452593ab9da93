package io.cellwright.solver.bound.cell;

import io.cellwright.solver.termination.Termination;
import java.util.Arrays;

/**
 * Bounds the profit of any set of at most k types, by branch and bound. The profit is shared out among the places that
 * are left, and a candidate's <i>promise</i> is the most that its share can be, in the best company for it.
 *
 * <p>That share is a part of its own gain, half of each of its pairs, a third of each of its triples, and a part of each
 * companion's gain. The last keeps a candidate from counting on partners that earn much but cost more.
 */
public final class CellPricing {
    /** An iteration is about so many pairs looked at. */
    private static final int PAIRS_PER_ITERATION = 1 << 16;

    /** The share of a type's gain that its companions count. */
    private static final double SPREAD = 0.6;

    /** How fast a level follows the pairs that it meets, and by how many pairs it aims above the last that counts. */
    private static final double LEVEL_RATE = 0.4;

    private static final double LEVEL_OFFSET = 0.3;
    private static final int FIRST_APPRAISALS = 20;

    private final CellValues values;
    private final int types;
    private final int size;
    /** By the room that is left, and by pair: a third of as many of its best triples as fit. */
    private final double[][] tripleShare;
    /** By depth: the types that may still be chosen. */
    private final int[][] candidates;
    /** By depth and type: what it adds to the chosen ones, and the most that it can add in company. */
    private final double[][] gain;

    private final double[][] promise;
    /** By depth: the promise of a place that gets no further type. */
    private final double[] emptyPlace;
    /** By depth and pair: what it adds to the chosen ones, beyond the gains of its two types. */
    private final double[][] pairValue;

    /** By depth and type: a guess at the least of the pairs that count, from the nodes before. */
    private final double[][] levels;

    /** By candidate: twice the part of its gain that each of its companions counts. */
    private final double[] lent;

    private final double[] largest;
    private double ceiling;
    private long pairsSeen;

    /** The ceilings to prove, as shares of the way from a profit that some set is known to have up to the root's bound. */
    public enum Effort {
        /** Ever lower ceilings. Each prunes less, and so takes several times as long as the one before. */
        ROUGH,
        EXACT;

        double[] shares() {
            return this == ROUGH ? new double[] {0.5, 0.25, 0.12, 0.05} : new double[] {0};
        }
    }

    public CellPricing(CellValues values) {
        this.values = values;
        size = values.size;
        types = values.types;
        candidates = new int[size + 1][types];
        gain = new double[size + 1][types];
        promise = new double[size + 1][types];
        emptyPlace = new double[size + 1];
        lent = new double[types];
        levels = new double[size + 1][types];
        largest = new double[size + 1];
        pairValue = new double[size + 1][];
        tripleShare = new double[size + 1][];
        boolean triples = values.triples.count() > 0;
        Arrays.setAll(pairValue, depth -> depth > 0 && triples ? new double[types * types] : values.pairs);
        Arrays.setAll(tripleShare, room -> room == 0 || triples ? new double[types * types] : tripleShare[0]);
        for (int pair = 0; pair < types * types && triples && size > 2; pair++) {
            Arrays.fill(largest, 0);
            for (double value : values.triples.row(pair / types, pair % types)) {
                insert(value, size - 2);
            }
            for (int room = 3; room <= size; room++) {
                tripleShare[room][pair] = tripleShare[room - 1][pair] + largest[room - 3] / 3;
            }
        }
        gain[0] = values.first;
    }

    /** The lowest ceiling that is proven while the time lasts, or else the root's bound. */
    public double upperBound(double reached, Effort effort, Termination termination) {
        if (size == 0) {
            return reached;
        }
        Arrays.setAll(candidates[0], m -> m);
        for (int n = 0; n < FIRST_APPRAISALS; n++) {
            appraise(0, types);
        }
        rank(0, types);
        double root = Math.max(reached, mostAdded(0, 0, types, size));
        double proven = root;
        for (double share : effort.shares()) {
            ceiling = reached + share * (root - reached);
            if (ceiling < proven && search(0, types, 0, termination)) {
                proven = Math.min(proven, ceiling);
            }
        }
        return proven;
    }

    /** Raises the ceiling to any better set that it meets. Gives false where the time ran out. */
    private boolean search(int depth, int count, double profit, Termination termination) {
        ceiling = Math.max(ceiling, profit + values.rest(depth));
        int room = size - depth;
        int[] open = candidates[depth];
        for (int i = 0; i < count && room > 0 && profit + mostAdded(depth, i, count, room) > ceiling; i++) {
            double reached = profit + gain[depth][open[i]];
            int left = room > 1 ? choose(depth, i, count, ceiling - reached) : 0;
            if (timeIsUp(termination) || !search(depth + 1, left, reached, termination)) {
                return false;
            }
        }
        return true;
    }

    private boolean timeIsUp(Termination termination) {
        if (pairsSeen < PAIRS_PER_ITERATION) {
            return false;
        }
        pairsSeen = 0;
        termination.spend();
        return termination.exhausted();
    }

    /**
     * Fills the next depth for the choice of the i-th candidate. Of those after it, it keeps the ones that could help to
     * add more than is needed, and gives their number.
     */
    private int choose(int depth, int i, int count, double needed) {
        int room = size - depth;
        int type = candidates[depth][i];
        int[] open = candidates[depth + 1];
        int left = count - i - 1;
        double least = needed + gain[depth][type] - promise[depth][type] - mostAdded(depth, i + 1, count, room - 2);
        while (left > 0 && promise[depth][candidates[depth][i + left]] <= least) {
            left--;
        }
        double[] before = pairValue[depth];
        for (int j = 0; j < left; j++) {
            int a = candidates[depth][i + 1 + j];
            open[j] = a;
            gain[depth + 1][a] = gain[depth][a] + before[type * types + a];
            promise[depth + 1][a] = gain[depth + 1][a];
        }
        pairsSeen += 2L * count;
        emptyPlace[depth + 1] = 0;
        double[] after = pairValue[depth + 1];
        for (int j = 0; j < left && after != before && room > 2; j++) {
            double[] triples = values.triples.row(type, open[j]);
            int row = open[j] * types;
            for (int k = 0; k < left; k++) {
                after[row + open[k]] = before[row + open[k]] + triples[open[k]];
            }
        }
        if (room > 2) {
            appraise(depth + 1, left);
            left = dropHopeless(depth + 1, left, needed);
        }
        rank(depth + 1, left);
        return left;
    }

    /** Drops the candidates that cannot add more than is needed even in the best company. Gives the number left. */
    private int dropHopeless(int depth, int count, double needed) {
        int room = size - depth;
        int[] open = candidates[depth];
        double[] most = promise[depth];
        for (int r = 0; r < room; r++) {
            largest[r] = values.further[r] + emptyPlace[depth];
        }
        for (int j = 0; j < count; j++) {
            insert(most[open[j]], room);
        }
        double least = needed - sumOfLargest(room - 1);
        int kept = 0;
        for (int j = 0; j < count && largest[room - 1] > least; j++) {
            open[kept] = open[j];
            kept += most[open[j]] > least ? 1 : 0;
        }
        return kept;
    }

    /**
     * Works out the promise of each candidate. The r best of its pairs sum to at most r·level + Σ(pair − level)⁺, at any
     * level that is not negative. Unlike a search for them, that sum takes no branches, which makes it twice as quick.
     */
    private void appraise(int depth, int count) {
        int others = Math.max(1, size - depth - 1);
        int[] open = candidates[depth];
        double[] pairs = pairValue[depth];
        double[] triples = tripleShare[size - depth];
        double spread = size - depth > 1 ? SPREAD : 0;
        Arrays.fill(largest, 0);
        for (int k = 0; k < count; k++) {
            lent[k] = 2 * spread / others * gain[depth][open[k]];
            insert(lent[k], others);
        }
        emptyPlace[depth] = sumOfLargest(others) / 2;
        for (int j = 0; j < count; j++) {
            int a = open[j];
            double level = levels[depth][a];
            double excess = 0;
            long below = 0;
            double own = lent[j];
            lent[j] = 0;
            for (int k = 0; k < count; k++) {
                int pair = a * types + open[k];
                double over = pairs[pair] + triples[pair] + lent[k] - level;
                excess += over + Math.abs(over);
                below += Double.doubleToRawLongBits(over - Double.MIN_NORMAL) >>> 63;
            }
            lent[j] = own;
            promise[depth][a] = (1 - spread) * gain[depth][a] + others * level / 2 + excess / 4;
            long above = count - below;
            double rise = (level + excess / 2 / (above + 1)) * (above - others + LEVEL_OFFSET) / (above + others);
            levels[depth][a] = Math.max(0, level + LEVEL_RATE * rise);
        }
        pairsSeen += (long) count * count;
    }

    /** Puts the most promising candidates first. */
    private void rank(int depth, int count) {
        int[] open = candidates[depth];
        double[] most = promise[depth];
        for (int j = 1; j < count; j++) {
            int type = open[j];
            int k = j;
            for (; k > 0 && most[open[k - 1]] < most[type]; k--) {
                open[k] = open[k - 1];
            }
            open[k] = type;
        }
    }

    private double sumOfLargest(int count) {
        double sum = 0;
        for (int r = 0; r < count; r++) {
            sum += largest[r];
        }
        return sum;
    }

    /** The most that so many places can earn from a range of ranked candidates, and from further machines. */
    private double mostAdded(int depth, int from, int end, int places) {
        double sum = 0;
        int next = from;
        for (int r = 0; r < places; r++) {
            double further = values.further[r - (next - from)] + emptyPlace[depth];
            boolean candidate = next < end && promise[depth][candidates[depth][next]] > further;
            sum += candidate ? promise[depth][candidates[depth][next++]] : further;
        }
        return sum;
    }

    private void insert(double value, int count) {
        if (value > largest[count - 1]) {
            int i = count - 1;
            for (; i > 0 && largest[i - 1] < value; i--) {
                largest[i] = largest[i - 1];
            }
            largest[i] = value;
        }
    }
}
