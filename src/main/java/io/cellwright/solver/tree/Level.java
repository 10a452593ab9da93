package io.cellwright.solver.tree;

/** What one level of the tree decides for a machine type, in every period. */
record Level(int type, Decision decision) {

    enum Decision {
        /** How many machines there are. */
        FLEET,
        /** Which cells they stand in. It comes after the fleet. */
        CELLS
    }

    boolean fixesFleet() {
        return decision == Decision.FLEET;
    }
}
