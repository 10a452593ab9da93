package io.cellwright.solver.search;

import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.FloorRules;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Product;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A first layout: a fleet that covers the work, seated by which types hand work to each other. */
final class StartLayout {
    private final Shop shop;
    private final FloorRules rules;
    private final double[][] affinity;
    private final double[][] load;

    StartLayout(Shop shop) {
        this.shop = shop;
        rules = shop.rules();
        affinity = new double[shop.types()][shop.types()];
        load = new double[shop.periods()][shop.types()];
        for (Product product : shop.products()) {
            double units = IntStream.range(0, shop.periods())
                    .mapToDouble(t -> (double) product.least(t))
                    .sum();
            int before = -1;
            for (int j = 0; j < product.operations(); j++) {
                int k = cheapestOption(product, j);
                int m = product.type(j, k);
                for (int t = 0; t < shop.periods(); t++) {
                    load[t][m] += product.least(t) * product.hours(j, k) / shop.capacity(m);
                }
                if (before >= 0 && before != m) {
                    affinity[m][before] += units * product.moveCostPerUnit();
                    affinity[before][m] = affinity[m][before];
                }
                before = m;
            }
        }
    }

    private int cheapestOption(Product product, int j) {
        ToDoubleFunction<Integer> cost = k -> {
            int m = product.type(j, k);
            double owning =
                    shop.machine(m).maintenanceCost() + (rules.owned(m) > 0 ? 0 : rules.price(0, m) / shop.periods());
            double perLoad = rules.largestFleet(0, m) > 0 ? shop.fullLoadCost(m) + owning : Double.MAX_VALUE / 1e30;
            return product.hours(j, k) / shop.capacity(m) * perLoad;
        };
        return IntStream.range(0, product.options(j))
                .boxed()
                .min(Comparator.comparingDouble(cost))
                .orElseThrow();
    }

    /** By period and type: the machines that each operation's cheapest option needs, as far as they can be had. */
    Fleet roughFleet() {
        int[] fleet = new int[shop.types()];
        double[] peak = new double[shop.types()];
        Arrays.setAll(
                peak,
                m -> Arrays.stream(load).mapToDouble(period -> period[m]).max().orElse(0));
        Arrays.setAll(fleet, m -> (int) Math.min(rules.largestFleet(0, m), Math.ceil(peak[m] - 1e-9)));
        for (long excess = Arrays.stream(fleet).asLongStream().sum() - rules.places(); excess > 0; excess--) {
            int leastUsed = IntStream.range(0, fleet.length)
                    .filter(m -> fleet[m] > 0)
                    .boxed()
                    .min(Comparator.comparingDouble(m -> peak[m] - fleet[m] + (fleet[m] == 1 ? 1 : 0)))
                    .orElseThrow();
            fleet[leastUsed]--;
        }
        return new Fleet(shop, (t, m) -> fleet[m]);
    }

    /** Seats a fleet. Each period keeps what it can of the one before, and then of the given layout. */
    Layout seat(Fleet fleet, Layout from) {
        Ledger ledger = new Ledger(shop, new Layout(shop));
        for (int t = 0; t < shop.periods(); t++) {
            for (int c = 0; c < shop.cells(); c++) {
                for (int m = 0; m < shop.types(); m++) {
                    ledger.add(t, c, m, rules.pinned(c, m));
                }
            }
            if (t > 0) {
                keep(ledger, t, fleet, ledger.layout());
            }
            keep(ledger, t, fleet, from);
            seatRest(ledger, t, fleet);
            fillSmallCells(ledger, t);
        }
        return ledger.layout();
    }

    private void keep(Ledger ledger, int t, Fleet fleet, Layout from) {
        for (int c = 0; c < shop.cells(); c++) {
            for (int m = 0; m < shop.types(); m++) {
                int wanted = from.count(Math.max(0, t - 1), c, m);
                while (ledger.layout().count(t, c, m) < wanted
                        && ledger.fleet(t, m) < fleet.count(t, m)
                        && admits(ledger, t, c, m)) {
                    ledger.add(t, c, m, 1);
                }
            }
        }
    }

    /** Again and again, the machine and the cell with the strongest pull between them. */
    private void seatRest(Ledger ledger, int t, Fleet fleet) {
        double[][] pull = new double[shop.cells()][shop.types()];
        for (int c = 0; c < shop.cells(); c++) {
            for (int m = 0; m < shop.types(); m++) {
                addPull(pull[c], m, Math.min(1, ledger.layout().count(t, c, m)));
            }
        }
        while (true) {
            int bestCell = -1;
            int bestType = -1;
            double best = Double.NEGATIVE_INFINITY;
            for (int m = 0; m < shop.types(); m++) {
                for (int c = 0; c < shop.cells() && ledger.fleet(t, m) < fleet.count(t, m); c++) {
                    double score = pull[c][m]
                            / (1 + ledger.fleet(t, m))
                            / (1 + 3 * ledger.layout().count(t, c, m))
                            / (1 + ledger.size(t, c));
                    if (score > best && admits(ledger, t, c, m)) {
                        best = score;
                        bestCell = c;
                        bestType = m;
                    }
                }
            }
            if (bestCell < 0) {
                return;
            }
            addPull(pull[bestCell], bestType, ledger.layout().count(t, bestCell, bestType) == 0 ? 1 : 0);
            ledger.add(t, bestCell, bestType, 1);
        }
    }

    private void addPull(double[] pull, int m, int times) {
        for (int other = 0; other < pull.length && times > 0; other++) {
            pull[other] += affinity[m][other];
        }
    }

    /** Takes machines from the largest cells first, then adds those that are cheapest to have. */
    private void fillSmallCells(Ledger ledger, int t) {
        for (int c = 0; c < shop.cells(); c++) {
            for (int from = 0; from < shop.cells(); from++) {
                for (int m = 0; m < shop.types() && ledger.size(t, c) < rules.minCellSize(); m++) {
                    while (ledger.size(t, c) < rules.minCellSize()
                            && ledger.size(t, from) > rules.minCellSize()
                            && ledger.layout().count(t, from, m) > rules.pinned(from, m)
                            && admits(ledger, t, c, m)) {
                        ledger.add(t, from, m, -1);
                        ledger.add(t, c, m, 1);
                    }
                }
            }
            int cell = c;
            for (int missing = rules.minCellSize() - ledger.size(t, c); missing > 0; missing--) {
                IntStream.range(0, shop.types())
                        .filter(m -> admits(ledger, t, cell, m) && bought(ledger, t, m) < rules.mostBought(t, m))
                        .boxed()
                        .min(Comparator.comparingDouble(m ->
                                shop.machine(m).maintenanceCost() + (bought(ledger, t, m) < 0 ? 0 : rules.price(t, m))))
                        .ifPresent(m -> ledger.add(t, cell, m, 1));
            }
        }
    }

    private int bought(Ledger ledger, int t, int m) {
        return ledger.fleet(t, m) - (t == 0 ? rules.owned(m) : ledger.fleet(t - 1, m));
    }

    private boolean admits(Ledger ledger, int t, int c, int m) {
        return ledger.size(t, c) < rules.maxCellSize()
                && Arrays.stream(rules.apartFrom(m))
                        .allMatch(other -> ledger.layout().count(t, c, other) == 0);
    }
}
