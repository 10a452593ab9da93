package io.cellwright.solver.bound;

/** The machines that a type may have in a period, both ends included. */
record FleetRange(int period, int type, int least, int most) {}
