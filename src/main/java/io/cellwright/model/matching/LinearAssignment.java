package io.cellwright.model.matching;

import java.util.Arrays;

/** The linear assignment problem, by shortest augmenting paths. It keeps its arrays from one problem to the next. */
public final class LinearAssignment {
    private static final int NONE = -1;

    /** The duals of the columns, each 0 or less. */
    private final double[] dual;

    private final double[] length;
    private final int[] rowOf;
    private final int[] reachedFrom;
    private final boolean[] settled;

    public LinearAssignment(int mostColumns) {
        dual = new double[mostColumns];
        length = new double[mostColumns];
        rowOf = new int[mostColumns];
        reachedFrom = new int[mostColumns];
        settled = new boolean[mostColumns];
    }

    /**
     * The least cost of giving each row a column of its own. It is worked out from the duals, so a wrong path could only
     * lower it. Costs must be finite, and there must be no fewer columns than rows.
     */
    public double leastCost(double[][] cost, int rows, int columns) {
        assign(cost, rows, columns);
        double sum = Arrays.stream(dual, 0, columns).sum();
        for (int row = 0; row < rows; row++) {
            double least = Double.POSITIVE_INFINITY;
            for (int j = 0; j < columns; j++) {
                least = Math.min(least, cost[row][j] - dual[j]);
            }
            sum += least;
        }
        return sum;
    }

    /** The row of each column of a square matrix, such that the costs add up to the least. */
    public static int[] rowsByColumn(double[][] cost) {
        LinearAssignment assignment = new LinearAssignment(cost.length);
        assignment.assign(cost, cost.length, cost.length);
        return assignment.rowOf;
    }

    private void assign(double[][] cost, int rows, int columns) {
        Arrays.fill(dual, 0);
        Arrays.fill(rowOf, NONE);
        for (int row = 0; row < rows; row++) {
            augment(cost, row, columns);
        }
    }

    private void augment(double[][] cost, int newRow, int columns) {
        Arrays.fill(length, Double.POSITIVE_INFINITY);
        Arrays.fill(settled, false);
        int column = extend(cost[newRow], 0, NONE, columns);
        while (rowOf[column] != NONE) {
            settled[column] = true;
            double[] row = cost[rowOf[column]];
            column = extend(row, length[column] - (row[column] - dual[column]), column, columns);
        }
        for (int j = 0; j < columns; j++) {
            dual[j] -= settled[j] ? Math.max(0, length[column] - length[j]) : 0;
        }
        for (; column != NONE; column = reachedFrom[column]) {
            rowOf[column] = reachedFrom[column] == NONE ? newRow : rowOf[reachedFrom[column]];
        }
    }

    /** Lets the paths go on through the row that holds a column. Gives the nearest column that is not settled. */
    private int extend(double[] row, double before, int through, int columns) {
        int nearest = NONE;
        for (int j = 0; j < columns; j++) {
            if (!settled[j]) {
                double reached = before + row[j] - dual[j];
                if (reached < length[j]) {
                    length[j] = reached;
                    reachedFrom[j] = through;
                }
                nearest = nearest == NONE || length[j] < length[nearest] ? j : nearest;
            }
        }
        return nearest;
    }
}
