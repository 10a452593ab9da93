package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.problem.Commodities;
import java.util.Arrays;

/** The multipliers that a fleet of one type can earn in one period: a continuous knapsack over the options on that type. */
final class CapacityKnapsack {
    /** Even an option with hardly any load may have to carry its share of this part of a machine. */
    private static final double LUMP = 0.3;

    private final Commodities work;
    private final PartSubproblem parts;
    /** The options, highest multiplier for their load first. */
    private final int[] options;

    private final long[] order;
    private final double[] slope;
    private final double totalLoad;
    private final double money;

    /** {@code money} is about what one machine costs to have for a period. */
    CapacityKnapsack(PartSubproblem parts, int[] options, double money) {
        this.parts = parts;
        this.options = options;
        this.money = money;
        work = parts.work;
        order = new long[options.length];
        slope = new double[options.length];
        totalLoad = Arrays.stream(options).mapToDouble(k -> work.optionLoad[k]).sum();
    }

    double totalLoad() {
        return totalLoad;
    }

    /**
     * Fills in the value of each fleet size. The options are sorted by a rounded ratio, so each figure is taken
     * from the knapsack's dual, price·F + Σ(multiplier − price·load)⁺, and the rounding can only overstate it.
     */
    void values(double[] bySize) {
        double[] capacityMultipliers = parts.capacityMultipliers.value;
        for (int n = 0; n < options.length; n++) {
            int k = options[n];
            order[n] =
                    -((long) Float.floatToRawIntBits((float) (capacityMultipliers[k] / work.optionLoad[k])) << 32) + k;
        }
        Arrays.sort(order);
        double value = 0;
        double load = 0;
        int size = 1;
        bySize[0] = 0;
        for (int n = 0; n < options.length; n++) {
            int k = (int) order[n];
            options[n] = k;
            for (; size < bySize.length && load + work.optionLoad[k] > size; size++) {
                bySize[size] = (value + (size - load) * capacityMultipliers[k] / work.optionLoad[k]) * (1 + 3e-7);
            }
            value += capacityMultipliers[k];
            load += work.optionLoad[k];
        }
        Arrays.fill(bySize, size, bySize.length, value);
    }

    /** A multiplier rises while parts choose an option that the fleet does not serve, and all rise while it is overloaded. */
    void adjust(int fleet, double step) {
        double free = fleet;
        double overload = 0;
        for (int n = 0; n < options.length; n++) {
            int k = options[n];
            double load = work.optionLoad[k];
            double served = 0;
            if (parts.capacityMultipliers.value[k] > 0) {
                served = load > 0 ? Math.max(0, Math.min(1, free / load)) : 1;
            }
            free -= load;
            slope[n] = parts.chosen[k] - (fleet > 0 ? served : 0);
            overload += load * slope[n];
        }
        for (int n = 0; n < options.length; n++) {
            int k = options[n];
            double load = work.optionLoad[k];
            double scale = money * (load + LUMP / options.length) + parts.capacityMultipliers.value[k] / 2;
            parts.capacityMultipliers.step(k, slope[n] + overload / Math.max(1, totalLoad), step * scale);
        }
    }
}
