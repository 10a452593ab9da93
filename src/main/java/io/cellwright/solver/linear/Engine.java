package io.cellwright.solver.linear;

/** A library that solves linear models. */
public interface Engine {
    Solution solve(LinearModel model, Effort effort);

    /** The number of variables up to which a linear program takes this engine about a second. */
    int comfortableSize();
}
