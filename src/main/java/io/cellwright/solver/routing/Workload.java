package io.cellwright.solver.routing;

import io.cellwright.solver.shop.Product;
import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One period's demand as commodities, in flat arrays. A commodity is a part's least volume, or the volume that it may
 * add. What the shop does not make of it is paid for at its fallback price. Loads are in machines, and all figures
 * are for the whole commodity. Immutable: callers must not change the arrays.
 */
public final class Workload {
    public final int size;
    public final int[] part;
    public final double[] units;
    /** Infinite where the commodity must be made. */
    public final double[] fallback;
    /** The cost of one step between cells. */
    public final double[] moveCost;
    /** Commodity q has the operations from firstOperation[q] to before firstOperation[q + 1]. */
    public final int[] firstOperation;
    /** Operation o has the options from firstOption[o] to before firstOption[o + 1]. */
    public final int[] firstOption;

    public final int[] optionType;
    public final double[] optionLoad;
    /** The price of the shortfall that no plan avoids. */
    public final double fixedCost;
    /** For each type, the set of commodities that can use it, as a bit set. */
    final long[][] users;

    /** The real loads are this many times those given here. */
    final double stretch;
    /** By type: a price on each machine-load, beyond its real cost. */
    final double[] surcharge;

    private final Shop shop;
    private final List<Commodity> commodities;
    private final boolean wholeBatches;

    private record Commodity(int part, Product product, double units, double unitFallback) {}

    /** With {@code wholeBatches}, a step costs what it does when the whole commodity takes it. */
    public Workload(Shop shop, int t, boolean wholeBatches) {
        this(shop, commodities(shop, t), wholeBatches, shortfallCost(shop, t), 1, new double[shop.types()]);
    }

    private Workload(
            Shop shop,
            List<Commodity> commodities,
            boolean wholeBatches,
            double fixedCost,
            double stretch,
            double[] surcharge) {
        this.shop = shop;
        this.commodities = commodities;
        this.wholeBatches = wholeBatches;
        this.stretch = stretch;
        this.surcharge = surcharge;
        this.fixedCost = fixedCost;
        size = commodities.size();
        part = commodities.stream().mapToInt(Commodity::part).toArray();
        units = commodities.stream().mapToDouble(Commodity::units).toArray();
        fallback = commodities.stream()
                .mapToDouble(q -> q.units() * q.unitFallback())
                .toArray();
        moveCost = new double[size];
        firstOperation = new int[size + 1];
        firstOption = new int
                [commodities.stream().mapToInt(q -> q.product().operations()).sum() + 1];
        optionType = new int
                [commodities.stream().mapToInt(q -> q.product().optionCount()).sum()];
        optionLoad = new double[optionType.length];
        users = new long[shop.types()][(size + 63) / 64];
        int o = 0;
        int option = 0;
        for (int q = 0; q < size; q++) {
            Product product = commodities.get(q).product();
            double batches = units[q] / product.part().batchSize();
            moveCost[q] = product.part().moveCost() * (wholeBatches ? Math.ceil(batches) : batches);
            for (int j = 0; j < product.operations(); j++) {
                for (int k = 0; k < product.options(j); k++) {
                    int m = product.type(j, k);
                    optionType[option] = m;
                    optionLoad[option++] = units[q] * product.hours(j, k) / shop.capacity(m) / stretch;
                    users[m][q / 64] |= 1L << q;
                }
                firstOption[++o] = option;
            }
            firstOperation[q + 1] = o;
        }
    }

    /** The mean of all periods' demand. */
    public static Workload ofMeanPeriod(Shop shop, boolean wholeBatches) {
        Map<List<Object>, Commodity> mean = new LinkedHashMap<>();
        for (int t = 0; t < shop.periods(); t++) {
            for (Commodity q : commodities(shop, t)) {
                mean.merge(
                        List.of(q.part(), q.unitFallback()),
                        new Commodity(q.part(), q.product(), q.units() / shop.periods(), q.unitFallback()),
                        (a, b) -> new Commodity(a.part(), a.product(), a.units() + b.units(), a.unitFallback()));
            }
        }
        return new Workload(shop, List.copyOf(mean.values()), wholeBatches, 0, 1, new double[shop.types()]);
    }

    /** The same work on machines that can do so many times as much, with their scarcity charged as a price instead. */
    public Workload loosened(double factor, double[] scarcity) {
        return new Workload(shop, commodities, wholeBatches, fixedCost, factor, scarcity);
    }

    private static List<Commodity> commodities(Shop shop, int t) {
        List<Commodity> commodities = new ArrayList<>();
        double lambda1 = shop.parameters().lambda1();
        for (int p = 0; p < shop.products().size(); p++) {
            Product product = shop.products().get(p);
            long due = product.subcontractCost() < lambda1 ? product.most(t) : product.least(t);
            if (due > 0) {
                commodities.add(new Commodity(p, product, (double) due, product.subcontractCost()));
            }
            if (product.most(t) > due) {
                commodities.add(new Commodity(p, product, (double) (product.most(t) - due), lambda1));
            }
        }
        return commodities;
    }

    private static double shortfallCost(Shop shop, int t) {
        return shop.parameters().lambda1()
                * shop.products().stream()
                        .mapToDouble(product -> (double) (product.high(t) - product.most(t)))
                        .sum();
    }

    public static List<Workload> ofAllPeriods(Shop shop, boolean wholeBatches) {
        return IntStream.range(0, shop.periods())
                .mapToObj(t -> new Workload(shop, t, wholeBatches))
                .toList();
    }

    public int operations(int q) {
        return firstOperation[q + 1] - firstOperation[q];
    }

    public int options(int o) {
        return firstOption[o + 1] - firstOption[o];
    }

    public int cheapestOption(int o, double[] costByOption) {
        int best = firstOption[o];
        for (int k = best + 1; k < firstOption[o + 1]; k++) {
            best = costByOption[k] < costByOption[best] ? k : best;
        }
        return best;
    }

    /** The cost of all steps, were each a move. */
    public double stepCost() {
        return IntStream.range(0, size)
                .mapToDouble(q -> moveCost[q] * (operations(q) - 1))
                .sum();
    }

    /** The machines that a commodity keeps busy on its quickest options. */
    public double leastLoad(int q) {
        double load = 0;
        for (int o = firstOperation[q]; o < firstOperation[q + 1]; o++) {
            load += Arrays.stream(optionLoad, firstOption[o], firstOption[o + 1])
                    .min()
                    .orElse(0);
        }
        return load;
    }

    public boolean mustBeMade(int q) {
        return fallback[q] == Double.POSITIVE_INFINITY;
    }
}
