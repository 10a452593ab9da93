package io.cellwright.solver.milp.formulation;

import io.cellwright.solver.problem.Layout;
import java.util.function.IntPredicate;

/**
 * The part of the problem that a linear model covers.
 *
 * @param base the layout of the places that are not free
 * @param free the places whose machines the model chooses
 * @param routed the periods whose work the model routes
 */
record Scope(Use use, Layout base, FreeCells free, IntPredicate routed) {
    /** What the model is for. */
    enum Use {
        /** The model as stated, with the linear lower bound on the imbalance. */
        PLAIN,
        /** The plain model with valid inequalities. */
        TIGHT,
        /** The tight model with the imbalance linearized exactly. */
        EXACT,

        /** The work alone, on a given floor. */
        ROUTING
    }

    boolean tight() {
        return use != Use.PLAIN && use != Use.ROUTING;
    }
}
