package io.cellwright.solver.tree;

/** A column of the routing LP: a commodity's route over single machines, its fallback, or a machine's idle hours. */
final class RouteColumn {
    /** The row of an operation on a type that has no rows, since it is priced by its options. */
    static final int NO_ROW = -1;

    /** The commodity's row, or the idle machine's. */
    int row;

    /** 0 for a fallback and for idle hours. */
    int operations;

    double cost;

    /** By operation. */
    final int[] option;

    final int[] machineRow;

    RouteColumn(int mostOperations) {
        option = new int[mostOperations];
        machineRow = new int[mostOperations];
    }

    /** Becomes the column with a 1 in one row alone. */
    void unit(int itsRow, double itsCost) {
        row = itsRow;
        operations = 0;
        cost = itsCost;
    }
}
