package io.cellwright.solver.bound.lagrangian;

import java.util.Arrays;

/** Lagrange multipliers, each from a floor to its limit, that step along a running mean of their subgradients. */
final class Multipliers {

    private static final double MEMORY = 0.7;
    private static final double ROUNDING = 1e3;

    final double[] value;
    final double floor;
    final double[] limit;
    private final double[] direction;

    Multipliers(int size) {
        this(size, 0);
    }

    private Multipliers(int size, double floor) {
        this.floor = floor;
        value = new double[size];
        limit = new double[size];
        direction = new double[size];
        Arrays.fill(limit, Double.MAX_VALUE);
    }

    static Multipliers signed(int size) {
        return new Multipliers(size, -Double.MAX_VALUE);
    }

    void step(int i, double slope, double length) {
        double mean = MEMORY * direction[i] + (1 - MEMORY) * slope;
        double next = value[i] + length * mean;
        // Without branches, since it is hard to foresee which multipliers are at an end of their range.
        value[i] = Math.max(floor, Math.min(limit[i], next));
        double free = 1 - Math.min(1, Math.abs(next - value[i]) * 1e30);
        // A direction that only fades would end in subnormal numbers, which are slow.
        direction[i] = free * mean + ROUNDING - ROUNDING;
    }
}
