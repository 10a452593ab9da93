package io.cellwright.solver.bound.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a cell earns in one period by holding three types together, and how many cells hold them. */
public final class TripleValues {

    private final int types;
    /** At a·M + b and at b·M + a: the values by third type. Pairs that are in no triple share one row of zeros. */
    private final double[][] rows;

    private final double[] zeros;
    /** For a &lt; b &lt; c, at a·M + b and c: one more than the triple's number, or 0. */
    private final int[][] numbers;

    private final List<int[]> members = new ArrayList<>();
    private double[] cells = new double[1];
    private double total;

    public TripleValues(int types) {
        this.types = types;
        zeros = new double[types];
        rows = new double[types * types][];
        numbers = new int[types * types][];
        Arrays.fill(rows, zeros);
        Arrays.fill(numbers, new int[0]);
    }

    /** The number of a triple of different types, which it gets when it is first named. */
    public int number(int first, int second, int third) {
        int[] triple = {first, second, third};
        Arrays.sort(triple);
        int pair = triple[0] * types + triple[1];
        if (numbers[pair].length == 0) {
            numbers[pair] = new int[types];
        }
        if (numbers[pair][triple[2]] == 0) {
            members.add(triple);
            numbers[pair][triple[2]] = members.size();
            for (int i = 0; i < triple.length; i++) {
                int a = triple[i];
                int b = triple[(i + 1) % triple.length];
                if (!matter(a, b)) {
                    rows[a * types + b] = new double[types];
                    rows[b * types + a] = rows[a * types + b];
                }
            }
        }
        return numbers[pair][triple[2]] - 1;
    }

    public int count() {
        return members.size();
    }

    /** Begins a step, with values by number. */
    public void set(double[] values) {
        total = 0;
        for (int n = 0; n < members.size(); n++) {
            int[] triple = members.get(n);
            row(triple[0], triple[1])[triple[2]] = values[n];
            row(triple[0], triple[2])[triple[1]] = values[n];
            row(triple[1], triple[2])[triple[0]] = values[n];
            total += Math.abs(values[n]);
        }
        cells = new double[members.size() + 1];
    }

    /** The sizes of all values together. */
    public double total() {
        return total;
    }

    /** Whether two types are in any triple. */
    boolean matter(int a, int b) {
        return rows[a * types + b] != zeros;
    }

    /** What each third type earns beside two. */
    double[] row(int a, int b) {
        return rows[a * types + b];
    }

    public double sum(int[] set) {
        double sum = 0;
        for (int i = 0; i < set.length && total > 0; i++) {
            for (int j = i + 1; j < set.length; j++) {
                double[] row = row(set[i], set[j]);
                for (int k = j + 1; k < set.length; k++) {
                    sum += row[set[k]];
                }
            }
        }
        return sum;
    }

    /** Counts so many cells that hold a set of types, which are in rising order. */
    public void hold(int[] set, double count) {
        for (int i = 0; i < set.length && !members.isEmpty(); i++) {
            for (int j = i + 1; j < set.length; j++) {
                int[] row = numbers[set[i] * types + set[j]];
                for (int k = j + 1; k < set.length && row.length > 0; k++) {
                    cells[row[set[k]]] += count;
                }
            }
        }
    }

    public double cellsHolding(int number) {
        return cells[number + 1];
    }
}
