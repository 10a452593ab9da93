package io.cellwright.solver.search;

import io.cellwright.solver.problem.Layout;

/** A layout that nobody changes any more, with its cost as the search sees it. */
public record Candidate(Layout layout, double cost, boolean feasible) {
    /** One that any layout with a cost beats. */
    public static Candidate unpriced(Layout layout) {
        return new Candidate(layout, Double.POSITIVE_INFINITY, false);
    }

    public Candidate orBetter(Candidate other) {
        return other.beats(this) ? other : this;
    }

    public boolean beats(Candidate other) {
        return feasible == other.feasible ? cost < other.cost - 1e-9 * Math.abs(other.cost) : feasible;
    }
}
