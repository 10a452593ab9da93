package io.cellwright.analysis.comparison;

import java.util.Arrays;

/** The Hungarian method, in O(n³): one shortest augmenting path a row, under potentials that keep slacks ≥ 0. */
final class Assignment {

    private static final int FREE = -1;

    private final long[][] gain;
    private final int size;
    private final long[] rowPotential;
    private final long[] columnPotential;
    /** The last entry is a spare column, at which each search starts. */
    private final int[] rowOfColumn;

    private Assignment(long[][] gain) {
        this.gain = gain;
        size = gain.length;
        rowPotential = new long[size];
        columnPotential = new long[size + 1];
        rowOfColumn = new int[size + 1];
        Arrays.fill(rowOfColumn, FREE);
    }

    /** The row of each column of a square matrix, such that the gains add up to the most. */
    static int[] maximize(long[][] gain) {
        Assignment assignment = new Assignment(gain);
        for (int row = 0; row < gain.length; row++) {
            assignment.add(row);
        }
        return Arrays.copyOf(assignment.rowOfColumn, gain.length);
    }

    private void add(int newRow) {
        long[] slack = new long[size];
        Arrays.fill(slack, Long.MAX_VALUE);
        int[] previous = new int[size];
        boolean[] reached = new boolean[size + 1];
        int column = size;
        rowOfColumn[column] = newRow;
        while (rowOfColumn[column] != FREE) {
            reached[column] = true;
            column = nearest(column, slack, previous, reached);
            shiftPotentials(slack[column], slack, reached);
        }
        while (column != size) {
            rowOfColumn[column] = rowOfColumn[previous[column]];
            column = previous[column];
        }
    }

    private int nearest(int from, long[] slack, int[] previous, boolean[] reached) {
        int row = rowOfColumn[from];
        int nearest = FREE;
        for (int column = 0; column < size; column++) {
            if (reached[column]) {
                continue;
            }
            long reduced = rowPotential[row] + columnPotential[column] - gain[row][column];
            if (reduced < slack[column]) {
                slack[column] = reduced;
                previous[column] = from;
            }
            if (nearest == FREE || slack[column] < slack[nearest]) {
                nearest = column;
            }
        }
        return nearest;
    }

    private void shiftPotentials(long step, long[] slack, boolean[] reached) {
        for (int column = 0; column <= size; column++) {
            if (reached[column]) {
                rowPotential[rowOfColumn[column]] -= step;
                columnPotential[column] += step;
            } else {
                slack[column] -= step;
            }
        }
    }
}
