package io.cellwright.solver.pipeline;

/** Counts the tries to improve on a layout since it last gained. Several threads may share the count. */
final class Patience {
    /** A smaller share of the cost is no gain. */
    private static final double LEAST_GAIN = 1e-5;

    private final int mostTries;
    private double cost = Double.POSITIVE_INFINITY;
    private int tries;

    Patience(int mostTries) {
        this.mostTries = mostTries;
    }

    /** Whether the layout, at its latest cost, deserves one more try, which is then counted. */
    synchronized boolean allowsTry(double latest) {
        if (latest < cost * (1 - LEAST_GAIN)) {
            cost = latest;
            tries = 0;
        }
        tries = Math.min(tries, mostTries) + 1;
        return tries <= mostTries;
    }
}
