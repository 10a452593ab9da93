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
    static List<Level> of(Problem problem, PooledRelaxation root) {
        double[][] traffic = new double[problem.types()][problem.types()];
        double[] load = new double[problem.types()];
        for (int t = 0; t < problem.periods(); t++) {
            Commodities work = root.work(t).commodities;
            double[] use = root.prices(t).use;
            addTraffic(work, use, traffic);
            for (int k = 0; k < use.length; k++) {
                load[work.optionType[k]] += use[k] * work.optionLoad[k] / problem.periods();
            }
        }
        double[] pull = Arrays.stream(traffic)
                .mapToDouble(row -> ALL_TRAFFIC * Arrays.stream(row).sum())
                .toArray();
        List<Integer> open = IntStream.range(0, problem.types()).boxed().collect(Collectors.toList());
        List<Integer> order = new ArrayList<>();
        while (!open.isEmpty()) {
            Integer next = open.stream()
                    .max(Comparator.comparingDouble(m -> pull[m] / Math.max(1, load[m] * load[m])))
                    .orElseThrow();
            open.remove(next);
            order.add(next);
            Arrays.setAll(pull, m -> pull[m] + traffic[next][m]);
        }
        return Stream.of(Level.Decision.FLEET, Level.Decision.CELLS)
                .flatMap(decision -> order.stream().map(m -> new Level(m, decision)))
                .toList();
    }

    /** What the legs between two types would cost if each were a trip. */
    private static void addTraffic(Commodities work, double[] use, double[][] traffic) {
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q] + 1; o < work.firstOperation[q + 1]; o++) {
                for (int k = work.firstOption[o - 1]; k < work.firstOption[o]; k++) {
                    for (int l = work.firstOption[o]; l < work.firstOption[o + 1]; l++) {
                        int a = work.optionType[k];
                        int b = work.optionType[l];
                        double cost = a == b ? 0 : use[k] * use[l] * work.meanTransportCost(q);
                        traffic[a][b] += cost;
                        traffic[b][a] += cost;
                    }
                }
            }
        }
    }
}
