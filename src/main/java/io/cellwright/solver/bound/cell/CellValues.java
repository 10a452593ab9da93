package io.cellwright.solver.bound.cell;

import java.util.BitSet;

/**
 * What one cell earns in one period, as a function of the set of types that it holds: the values of their pairs and
 * triples, the value of each type's first machine, and the best further machines in the places that are left.
 */
public final class CellValues {

    final int types;
    /** The places that are not taken by further machines that are pinned. */
    public final int size;
    /** At a·M + b and at b·M + a, with zeros on the diagonal. */
    final double[] pairs;

    final TripleValues triples;
    public final double[] first;
    /** The values of the further machines, best first, and zeros where there are none worth having. */
    public final double[] further;

    public CellValues(double[] pairs, TripleValues triples, int types, int size) {
        this.triples = triples;
        this.pairs = pairs;
        this.types = types;
        this.size = size;
        first = new double[types];
        further = new double[size];
    }

    /** What further machines earn beside so many types. */
    double rest(int members) {
        double sum = 0;
        for (int i = 0; i < size - members && further[i] > 0; i++) {
            sum += further[i];
        }
        return sum;
    }

    /** What two types earn by being together beside those of a set, which may include them. */
    double together(int a, int b, BitSet set) {
        double value = pairs[a * types + b];
        if (triples.matter(a, b)) {
            double[] row = triples.row(a, b);
            for (int m = set.nextSetBit(0); m >= 0; m = set.nextSetBit(m + 1)) {
                value += row[m];
            }
        }
        return value;
    }

    /** Changes what each type adds to a set, as type m joins it (+1) or leaves it (−1). */
    void shift(double[] gain, BitSet set, int m, double sign) {
        for (int other = 0; other < gain.length; other++) {
            gain[other] += sign * pairs[m * types + other];
        }
        for (int second = set.nextSetBit(0); second >= 0 && triples.count() > 0; second = set.nextSetBit(second + 1)) {
            double[] row = triples.row(m, second);
            for (int other = 0; other < gain.length; other++) {
                gain[other] += sign * row[other];
            }
        }
    }

    double profit(int[] members) {
        double profit = rest(members.length) + triples.sum(members);
        for (int i = 0; i < members.length; i++) {
            profit += first[members[i]];
            for (int j = 0; j < i; j++) {
                profit += pairs[members[i] * types + members[j]];
            }
        }
        return profit;
    }
}
