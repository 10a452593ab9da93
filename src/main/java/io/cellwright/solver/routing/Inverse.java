package io.cellwright.solver.routing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The inverse of the working basis, by columns, with one column for each machine. A machine with spare capacity has a
 * unit column, which is not stored. Columns are copied on their first change after {@link #save}.
 */
final class Inverse {
    private static final double[] UNIT = {};

    private final double[][] columns;
    private final double[][] saved;
    private final Deque<double[]> spare = new ArrayDeque<>();

    Inverse(int room) {
        columns = new double[room][];
        saved = new double[room][];
        Arrays.fill(columns, UNIT);
        Arrays.fill(saved, UNIT);
    }

    double[] column(int i) {
        return columns[i];
    }

    /** Starts to store a column: all zeros. */
    double[] open(int i) {
        columns[i] = spare.isEmpty() ? new double[columns.length] : spare.pop();
        Arrays.fill(columns[i], 0);
        return columns[i];
    }

    double[] writable(int i) {
        double[] column = columns[i];
        if (column == saved[i]) {
            columns[i] = spare.isEmpty() ? new double[columns.length] : spare.pop();
            System.arraycopy(column, 0, columns[i], 0, column.length);
        }
        return columns[i];
    }

    void close(int i) {
        release(columns[i], saved[i]);
        columns[i] = UNIT;
    }

    void save(int end) {
        overwrite(saved, columns, end);
    }

    void restore(int end) {
        overwrite(columns, saved, end);
    }

    private void overwrite(double[][] target, double[][] source, int end) {
        for (int i = 0; i < end; i++) {
            if (target[i] != source[i]) {
                release(target[i], source[i]);
                target[i] = source[i];
            }
        }
    }

    private void release(double[] column, double[] stillUsed) {
        if (column != stillUsed && column != UNIT) {
            spare.push(column);
        }
    }
}
