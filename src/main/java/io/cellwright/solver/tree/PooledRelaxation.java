package io.cellwright.solver.tree;

import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.termination.Termination;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The root of the tree: all cells merged, and the fleets tied to the work by {@link OptionPrices} alone. The bound
 * holds at any prices. A subgradient method chooses them once, and they stay as they are throughout the tree.
 */
final class PooledRelaxation {
    /** A step aims to raise the bound by a share of the known objective, which shrinks geometrically. */
    private static final double FIRST_AIM = 0.03;

    private static final double LAST_AIM = 3e-5;
    private static final double LEAST_SQUARED_LENGTH = 0.1;

    /** Fallbacks and prices are kept within these multiples of the known objective, so that sums keep their digits. */
    private static final double HIGHEST_FALLBACK = 1e4;

    private static final double HIGHEST_PRICE = 10;

    /** The share of the prices by which rounding could have lifted a sum in which they cancel. */
    private static final double MARGIN = 1e-12;

    private final RelaxedWork[] work;
    private final OptionPrices[] prices;
    private final FleetPaths[] paths;

    /** By type, period and fleet. */
    private final double[][][] detourShares;

    private final double bound;

    PooledRelaxation(Problem problem, double objective, Termination steps) {
        work = IntStream.range(0, problem.periods())
                .mapToObj(t -> new RelaxedWork(problem, t, HIGHEST_FALLBACK * objective))
                .toArray(RelaxedWork[]::new);
        prices = Arrays.stream(work)
                .map(period -> new OptionPrices(period, problem.types()))
                .toArray(OptionPrices[]::new);
        paths = IntStream.range(0, problem.types())
                .mapToObj(m -> new FleetPaths(problem, m))
                .toArray(FleetPaths[]::new);
        for (; !steps.exhausted(); steps.spend()) {
            solve();
            double aim = objective * FIRST_AIM * Math.pow(LAST_AIM / FIRST_AIM, steps.progress());
            double length = Arrays.stream(prices)
                    .mapToDouble(OptionPrices::squaredLength)
                    .sum();
            for (OptionPrices period : prices) {
                period.step(aim / Math.max(length, LEAST_SQUARED_LENGTH), HIGHEST_PRICE * objective);
            }
        }
        bound = solve();
        detourShares = Arrays.stream(paths).map(PooledRelaxation::creditDetours).toArray(double[][][]::new);
    }

    private double solve() {
        double value = 0;
        for (OptionPrices period : prices) {
            value += period.choose();
        }
        for (int m = 0; m < paths.length; m++) {
            for (int t = 0; t < prices.length; t++) {
                prices[t].earnings(m, paths[m].credits(t));
            }
            paths[m].solve();
            value += paths[m].least();
            int fleet = 0;
            for (int t = 0; t < prices.length; t++) {
                fleet = paths[m].bestStep(t, fleet);
                prices[t].serve(m, fleet);
            }
        }
        return value;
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
                * Arrays.stream(prices)
                        .flatMapToDouble(period -> Arrays.stream(period.price))
                        .sum();
    }

    RelaxedWork work(int t) {
        return work[t];
    }

    OptionPrices prices(int t) {
        return prices[t];
    }

    FleetPaths paths(int m) {
        return paths[m];
    }

    /** By fleet: the least by which fixing it raises a period's value. Infinite where no path has that fleet. */
    double[] detourShares(int t, int m) {
        return detourShares[m][t];
    }
}
