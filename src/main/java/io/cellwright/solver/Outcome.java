package io.cellwright.solver;

/** What a finished solve has shown. */
public enum Outcome {
    /** The proven gap is within the tolerance. */
    OPTIMAL,
    /** There is a plan, and a better one may exist. */
    FEASIBLE,
    /** It is proven that no plan exists. */
    INFEASIBLE,
    /** There is neither a plan nor a proof that none exists. */
    NO_PLAN_FOUND
}
