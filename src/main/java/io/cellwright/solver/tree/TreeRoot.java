package io.cellwright.solver.tree;

import io.cellwright.solver.bound.lagrangian.LagrangianBound;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.termination.Termination;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The root of the tree: the pooled Lagrangian, at the prices that its ascent has ended with. Commodities pay them for
 * their options, and fleets earn them. They stand in for the capacity of each type whose fleet is still open.
 */
final class TreeRoot {
    /** Fallbacks are kept within this multiple of the known objective, so that sums keep their digits. */
    private static final double HIGHEST_FALLBACK = 1e4;

    /** The share of the prices by which rounding could have lifted a sum in which they cancel. */
    private static final double MARGIN = 1e-12;

    private final RelaxedWork[] work;
    private final FleetPaths[] paths;

    private final double bound;

    /** By type, period and fleet. */
    private final double[][][] detourShares;

    TreeRoot(Problem problem, double objective, Termination ascent) {
        LagrangianBound pooled = new LagrangianBound(problem, stage -> false);
        pooled.ascendPooled(ascent, bound -> {});
        work = IntStream.range(0, problem.periods())
                .mapToObj(t -> new RelaxedWork(problem, t, HIGHEST_FALLBACK * objective, pooled.optionPrices(t)))
                .toArray(RelaxedWork[]::new);
        paths = new FleetPaths[problem.types()];
        for (int m = 0; m < paths.length; m++) {
            paths[m] = new FleetPaths(problem, m);
            for (int t = 0; t < work.length; t++) {
                pooled.earnings(t, m, paths[m].credits(t));
            }
            paths[m].solve();
        }
        bound = Arrays.stream(work)
                        .mapToDouble(period -> period.leastCost(period.pricedCost))
                        .sum()
                + Arrays.stream(paths).mapToDouble(FleetPaths::least).sum();
        detourShares = Arrays.stream(paths).map(TreeRoot::creditDetours).toArray(double[][][]::new);
    }
    /**
     * Moves an equal share of each detour from the fleet's path to the periods, which leaves every sum as it is. A
     * period then knows by itself that a fleet is dear, and the fleet does not hold down the least value of its node.
     */
    private static double[][] creditDetours(FleetPaths type) {
        double[][] shares = type.detours();
        for (int t = 0; t < shares.length; t++) {
            for (int fleet = 0; fleet < shares[t].length; fleet++) {
                shares[t][fleet] /= shares.length;
                type.credits(t)[fleet] += Double.isFinite(shares[t][fleet]) ? shares[t][fleet] : 0;
            }
        }
        type.solve();
        return shares;
    }

    double bound() {
        return bound;
    }

    /** What a sum of credits, prices and costs must be lowered by to be safe from rounding. */
    double margin() {
        return MARGIN
                * Arrays.stream(work)
                        .flatMapToDouble(period -> Arrays.stream(period.price))
                        .sum();
    }

    RelaxedWork work(int t) {
        return work[t];
    }

    FleetPaths paths(int m) {
        return paths[m];
    }

    /** By fleet: the least by which fixing it raises a period's value. Infinite where no path has that fleet. */
    double[] detourShares(int t, int m) {
        return detourShares[m][t];
    }
}
