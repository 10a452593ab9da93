package io.cellwright.solver.tree;

import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.termination.Deadline;

/** A slower bound on the work on a whole floor, which sees what the tree's LP relaxes. */
@FunctionalInterface
public interface LeafBound {

    /** A proven lower bound on what one period's work adds to the objective. −∞ says nothing. */
    double of(Layout layout, int t, Deadline deadline);
}
