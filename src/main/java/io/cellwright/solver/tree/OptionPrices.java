package io.cellwright.solver.tree;

import io.cellwright.solver.problem.Commodities;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One period's multipliers of "an option that is chosen must be served by its fleet". The commodities pay them, and the
 * fleets earn them. They stand in for the capacity of each type whose fleet is still open.
 */
final class OptionPrices {
    /** The weight of the newest subgradient in the direction of a step. */
    private static final double DEFLECTION = 0.4;

    /** A price moves in proportion to its option's load, taken as this at least and as 1 at most. */
    private static final double LEAST_WEIGHT = 0.02;

    private static final double RECENCY = 0.01;

    /** By option. */
    final double[] price;

    /** By option: how often the last steps chose it. */
    final double[] use;

    private final RelaxedWork work;
    private final Commodities commodities;

    /** By type: its options, those that pay the most for their load first. */
    private final int[][] ranked;

    private final double[] paid;
    private final double[] yield;
    private final double[] direction;

    OptionPrices(RelaxedWork work, int types) {
        this.work = work;
        commodities = work.commodities;
        int options = commodities.optionType.length;
        price = new double[options];
        use = new double[options];
        paid = new double[options];
        yield = new double[options];
        direction = new double[options];
        ranked = IntStream.range(0, types)
                .mapToObj(m -> IntStream.range(0, options)
                        .filter(k -> commodities.optionType[k] == m)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Begins a step: lets each commodity choose, without trips. Gives what they pay. */
    double choose() {
        for (int k = 0; k < price.length; k++) {
            paid[k] = work.optionCost[k] + price[k];
            direction[k] *= 1 - DEFLECTION;
            use[k] *= 1 - RECENCY;
        }
        double sum = commodities.fixedCost;
        for (int q = 0; q < commodities.size; q++) {
            double route = commodities.least(q, paid);
            sum += Math.min(route, work.fallback[q]);
            if (route < work.fallback[q]) {
                for (int o = commodities.firstOperation[q]; o < commodities.firstOperation[q + 1]; o++) {
                    int k = commodities.cheapestOption(o, paid);
                    direction[k] += DEFLECTION;
                    use[k] += RECENCY;
                }
            }
        }
        return sum;
    }

    /** Writes down the most that each fleet of a type can earn: a continuous knapsack. */
    void earnings(int m, double[] byFleet) {
        int[] options = rank(m);
        int next = 0;
        double load = 0;
        double earned = 0;
        byFleet[0] = 0;
        for (int fleet = 1; fleet < byFleet.length; fleet++) {
            while (next < options.length && load + commodities.optionLoad[options[next]] <= fleet) {
                load += commodities.optionLoad[options[next]];
                earned += price[options[next++]];
            }
            byFleet[fleet] = earned + (next < options.length ? (fleet - load) * yield[options[next]] : 0);
        }
    }

    /** An insertion sort, since one step changes the order little. */
    private int[] rank(int m) {
        int[] options = ranked[m];
        for (int i = 0; i < options.length; i++) {
            int k = options[i];
            double load = commodities.optionLoad[k];
            yield[k] = load > 0 ? price[k] / load : Double.POSITIVE_INFINITY;
            int place = i;
            for (; place > 0 && yield[options[place - 1]] < yield[k]; place--) {
                options[place] = options[place - 1];
            }
            options[place] = k;
        }
        return options;
    }

    /** Lets a fleet serve the options behind its {@link #earnings}. */
    void serve(int m, int fleet) {
        double left = fleet;
        for (int k : ranked[m]) {
            if (left <= 0) {
                return;
            }
            double load = commodities.optionLoad[k];
            if (price[k] > 0 || direction[k] > 0) {
                direction[k] -= DEFLECTION * (load <= left ? 1 : left / load);
                left -= load;
            }
        }
    }

    /** The squared length of the direction, without the prices that cannot follow it. */
    double squaredLength() {
        double sum = 0;
        for (int k = 0; k < price.length; k++) {
            if (price[k] > 0 || direction[k] > 0) {
                sum += weight(k) * direction[k] * direction[k];
            }
        }
        return sum;
    }

    void step(double size, double highestPrice) {
        Arrays.setAll(price, k -> Math.max(0, Math.min(highestPrice, price[k] + size * weight(k) * direction[k])));
    }

    private double weight(int k) {
        return Math.max(LEAST_WEIGHT, Math.min(1, commodities.optionLoad[k]));
    }
}
