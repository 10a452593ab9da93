package io.cellwright.solver.tree;

import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The order of the levels. It decides how large the tree grows, and never whether its bound is true. */
final class BranchingOrder {
    /** A type's traffic with the types before it counts in full, and all of its traffic by this share. */
    private static final double ALL_TRAFFIC = 0.5;

    private BranchingOrder() {}

    /** All fleets, and then all distributions. Types with much traffic and few machines, so few children, go first. */
    static List<Level> of(Problem problem, TreeRoot root) {
        double[][] traffic = new double[problem.types()][problem.types()];
        double[] load = new double[problem.types()];
        for (int t = 0; t < problem.periods(); t++) {
            addTraffic(root.work(t), traffic, load);
        }
        double[] pull = Arrays.stream(traffic)
                .mapToDouble(row -> ALL_TRAFFIC * Arrays.stream(row).sum())
                .toArray();
        List<Integer> open = IntStream.range(0, problem.types()).boxed().collect(Collectors.toList());
        List<Integer> order = new ArrayList<>();
        while (!open.isEmpty()) {
            Integer next = open.stream()
                    .max(Comparator.comparingDouble(m ->
                            pull[m] / Math.max(1, Math.pow(load[m] / problem.periods(), 2))))
                    .orElseThrow();
            open.remove(next);
            order.add(next);
            Arrays.setAll(pull, m -> pull[m] + traffic[next][m]);
        }
        return Stream.of(Level.Decision.FLEET, Level.Decision.CELLS)
                .flatMap(decision -> order.stream().map(m -> new Level(m, decision)))
                .toList();
    }

    /** The load of each type on the root's routes, and what the legs between two types would cost if each were a trip. */
    private static void addTraffic(RelaxedWork relaxed, double[][] traffic, double[] load) {
        Commodities work = relaxed.commodities;
        for (int q = 0; q < work.size; q++) {
            int before = -1;
            for (int o = work.firstOperation[q];
                    o < work.firstOperation[q + 1] && work.least(q, relaxed.pricedCost) < relaxed.fallback[q];
                    o++) {
                int k = work.cheapestOption(o, relaxed.pricedCost);
                int m = work.optionType[k];
                load[m] += work.optionLoad[k];
                if (before >= 0 && before != m) {
                    traffic[before][m] += work.meanTransportCost(q);
                    traffic[m][before] += work.meanTransportCost(q);
                }
                before = m;
            }
        }
    }
}
