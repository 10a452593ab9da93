package io.cellwright.solver.formulation;

/** A set of cells in periods. */
@FunctionalInterface
public interface Places {
    Places ALL = (t, c) -> true;
    Places NONE = (t, c) -> false;

    boolean contain(int t, int c);
}
