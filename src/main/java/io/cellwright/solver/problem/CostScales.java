package io.cellwright.solver.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Typical sums of money in a shop. Temperatures, penalties, steps and tolerances are shares of them, so the units of
 * money and time do not matter. They steer the search and the multipliers, and no proof depends on them.
 */
public final class CostScales {

    /** A cost above this many times the median is a way of saying "never", and counts as the median. */
    private static final double PROHIBITIVE = 1e3;
    /** The same for costs that grow with a part's volume. */
    private static final double HEAVY_TAIL = 1e5;

    private final double[] ownership;
    private final double[] transport;
    private final double machine;
    private final double placement;
    private final double load;
    private final double unmetLoad;

    CostScales(Problem problem) {
        int periods = problem.periods();
        transport = new double[periods];
        double[] typeLoad = new double[problem.types()];
        double[] typeCost = new double[problem.types()];
        double totalLoad = 0;
        for (int t = 0; t < periods; t++) {
            Commodities work = problem.commodities().get(t);
            for (int q = 0; q < work.size; q++) {

                totalLoad += work.least(q, work.optionLoad);
            }
            transport[t] = Arrays.stream(
                            usual(work.size, q -> work.meanTransportCost(q) * (work.operations(q) - 1), HEAVY_TAIL))
                    .sum();
            for (int k = 0; k < work.optionType.length; k++) {
                typeLoad[work.optionType[k]] += work.optionLoad[k];
                typeCost[work.optionType[k]] += work.optionCost[k];
            }
        }
        FleetTransitions fleet = problem.transitions();
        double[] running = byType(problem, m -> typeLoad[m] > 0 ? typeCost[m] / typeLoad[m] : 0);
        double[] relocation = byType(problem, m -> 2 * fleet.installationCost(periods - 1, m));
        ownership = byType(
                problem,
                m -> fleet.maintenance(m) + (fleet.price(0, m) + relocation[m]) / 2 / periods + running[m] / 10);
        machine = mean(ownership);
        placement = mean(byType(problem, m -> fleet.maintenance(m) * periods + relocation[m]));
        double work = Arrays.stream(transport).sum() / Math.max(totalLoad, 1e-9)
                + problem.imbalance().price() * problem.types();
        load = positive(work + mean(byType(problem, m -> running[m] + fleet.maintenance(m))));
        double[] newMachine =
                byType(problem, m -> running[m] + fleet.maintenance(m) + relocation[m] + fleet.price(periods - 1, m));
        unmetLoad = positive(work + Arrays.stream(newMachine).max().orElse(0));
    }

    private static double[] byType(Problem problem, IntToDoubleFunction figure) {
        return usual(problem.types(), figure, PROHIBITIVE);
    }

    private static double[] usual(int count, IntToDoubleFunction figure, double limit) {
        double[] values = IntStream.range(0, count).mapToDouble(figure).toArray();
        double[] sorted =
                Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
        double median = sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
        return Arrays.stream(values)
                .map(value -> value > limit * median ? median : value)
                .toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(0);
    }

    private static double positive(double scale) {
        return scale > 0 ? scale : 1;
    }

    /** What it costs to have one machine for one period. */
    public double machine() {
        return machine;
    }

    public double machine(int m) {
        return ownership[m];
    }

    /** What it costs to have one machine for all periods, and to relocate it once. */
    public double placement() {
        return placement;
    }

    /** The cost of a period's legs, were each a trip. */
    public double transport(int t) {
        return transport[t];
    }

    /** The price of one machine-load of work. */
    public double load() {
        return load;
    }

    /** A price for one machine-load of unmet demand at which buying a machine begins to pay. */
    public double unmetLoad() {
        return unmetLoad;
    }
}
