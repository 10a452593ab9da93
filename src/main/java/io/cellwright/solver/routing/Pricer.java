package io.cellwright.solver.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the routes that would lower the cost, and brings them in. It looks only where something has changed. */
final class Pricer {
    private static final int MOST_PIVOTS_IN_A_ROW = 5_000;

    private final Workload work;
    private final Park park;
    private final Basis basis;
    private final Prices prices;
    private final RouteCosts costs;
    private final RouteFinder finder;
    private final Simplex simplex;
    private final Route[] fallbacks;
    /** Commodities to look at, and those to look at if their route uses a machine that got dearer. */
    private final long[] due;

    private final long[] dueIfDearer;
    /** Those whose best route by the guide did not pay. Another may, so they are due once the true prices guide. */
    private final long[] postponed;

    private final boolean[] dearer;
    private double gain;
    private double markedPrice;
    /** The share of a route's price that a new one must save. */
    double precision;
    /** A dual above this counts as 0. */
    double leastDual;

    long pivots;
    long searches;

    Pricer(Workload work, Park park, Basis basis, Inverse inverse, Prices prices, RouteCosts costs) {
        this.work = work;
        this.park = park;
        this.basis = basis;
        this.prices = prices;
        this.costs = costs;
        finder = new RouteFinder(work, park, prices.guide);
        simplex = new Simplex(work, park, basis, inverse, prices);
        fallbacks = IntStream.range(0, work.size).mapToObj(Route::fallback).toArray(Route[]::new);
        due = new long[(work.size + 63) / 64];
        dueIfDearer = new long[due.length];
        postponed = new long[due.length];
        dearer = new boolean[park.type.length];
    }

    void clearBasis() {
        basis.clear(fallbacks);
    }

    void markAll() {
        IntStream.range(0, work.size).forEach(this::markAndNote);
    }

    void forget() {
        Arrays.fill(postponed, 0);
        clearMarks();
    }

    private void clearMarks() {
        markedPrice = 0;
        Arrays.fill(due, 0);
        Arrays.fill(dueIfDearer, 0);
    }

    /** Marks those whom the changed prices may concern. Gives false where there are none. */
    boolean markChanged() {
        boolean any = false;
        for (int word = 0; word < due.length && !prices.leans(); word++) {
            any |= postponed[word] != 0;
            due[word] |= postponed[word];
            postponed[word] = 0;
        }
        for (int i = 0; i < park.end; i++) {
            dearer[i] = prices.rose[i];
            if ((prices.fell[i] || prices.rose[i]) && park.cell[i] != Park.NONE) {
                long[] target = prices.fell[i] ? due : dueIfDearer;
                long[] users = work.users[park.type[i]];
                for (int word = 0; word < users.length; word++) {
                    target[word] |= users[word];
                }
                any = true;
            }
            prices.fell[i] = false;
            prices.rose[i] = false;
        }
        return any;
    }

    /** Improves each marked commodity once. Gives the fall in cost. */
    double sweep() {
        gain = 0;
        releaseNegativeDuals();
        for (int word = 0; word < due.length; word++) {
            for (long bits = due[word] | dueIfDearer[word]; bits != 0; bits &= bits - 1) {
                int q = 64 * word + Long.numberOfTrailingZeros(bits);
                if (marked(q) || usesDearer(basis.key[q])) {
                    improve(q);
                }
            }
        }
        clearMarks();
        return gain;
    }

    /** Marks those who use a machine that is about to move, and those who could use it in the cell it goes to. */
    void markAround(int machine, int cell) {
        long[] users = work.users[park.type[machine]];
        for (int word = 0; word < users.length; word++) {
            for (long bits = users[word] & ~due[word]; bits != 0; bits &= bits - 1) {
                int q = 64 * word + Long.numberOfTrailingZeros(bits);
                if (concerns(basis.key[q], machine, cell)) {
                    markAndNote(q);
                }
            }
        }
        for (int position = 0; position < park.end; position++) {
            Route route = basis.route[position];
            if (route.uses(machine) && !marked(route.commodity)) {
                markAndNote(route.commodity);
            }
        }
    }

    private boolean concerns(Route route, int machine, int cell) {
        for (int each : route.machines) {
            if (each == machine || park.cell[each] == cell) {
                return true;
            }
        }
        return route.isFallback() && cell != Park.NONE;
    }

    private void markAndNote(int q) {
        due[q / 64] |= 1L << q;
        markedPrice += costs.at(basis.key[q], prices.price);
    }

    private boolean marked(int q) {
        return (due[q / 64] & 1L << q) != 0;
    }

    /** What the marked commodities would pay on their cheapest routes, less what they paid when they were marked. */
    double estimate() {
        double total = 0;
        for (int word = 0; word < due.length; word++) {
            for (long bits = due[word]; bits != 0; bits &= bits - 1) {
                int q = 64 * word + Long.numberOfTrailingZeros(bits);
                total += Math.min(costs.fallback[q], finder.search(q, costs.fallback[q]));
                searches++;
            }
        }
        return total - markedPrice;
    }

    /** The handling cost of the marked commodities' routes on a floor. */
    double handling(RouteCosts floor) {
        double total = 0;
        for (int word = 0; word < due.length; word++) {
            for (long bits = due[word]; bits != 0; bits &= bits - 1) {
                int q = 64 * word + Long.numberOfTrailingZeros(bits);
                total += basis.keyFlow[q] * floor.handling(basis.key[q]);
            }
        }
        for (int position = 0; position < park.end; position++) {
            if (basis.holdsRoute(position) && marked(basis.route[position].commodity)) {
                total += basis.flow[position] * floor.handling(basis.route[position]);
            }
        }
        return total;
    }

    private boolean usesDearer(Route route) {
        for (int machine : route.machines) {
            if (dearer[machine]) {
                return true;
            }
        }
        return false;
    }

    private void improve(int q) {
        for (int round = 0; round < MOST_PIVOTS_IN_A_ROW; round++) {
            double current = costs.at(basis.key[q], prices.guide);
            double wanted = current - precision * Math.abs(current) + leastDual * 1e-3;
            double cheapest = finder.search(q, Math.min(wanted, costs.fallback[q]));
            searches++;
            if (Math.min(cheapest, costs.fallback[q]) >= wanted) {
                return;
            }
            Route entering = cheapest < costs.fallback[q] ? finder.route(q) : fallbacks[q];
            double reducedCost = prices.leans()
                    ? costs.at(entering, prices.price) - costs.at(basis.key[q], prices.price)
                    : Math.min(cheapest, costs.fallback[q]) - current;
            if (prices.leans() && reducedCost >= wanted - current) {
                postponed[q / 64] |= 1L << q;
                return;
            }
            boolean newPrices = simplex.enter(entering, reducedCost);
            pivots++;
            gain -= reducedCost * simplex.step();
            if (!newPrices) {
                return;
            }
            releaseNegativeDuals();
        }
        throw new LostAccuracyException();
    }

    private void releaseNegativeDuals() {
        for (int round = 0; prices.negative; round++) {
            int lowest = 0;
            for (int i = 1; i < park.end; i++) {
                lowest = basis.dual[i] < basis.dual[lowest] ? i : lowest;
            }
            double dual = basis.dual[lowest];
            if (dual >= leastDual) {
                prices.negative = false;
            } else if (round > MOST_PIVOTS_IN_A_ROW) {
                throw new LostAccuracyException();
            } else {
                simplex.release(lowest);
                pivots++;
                gain -= dual * simplex.step();
            }
        }
    }

    /** Farkas: priced by the duals alone, the lightest way to do what must be done exceeds all capacity. */
    boolean provesUnmetDemand() {
        double[] cheapest = new double[park.firstOfType.length];
        Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
        double capacity = 0;
        for (int i = 0; i < park.end; i++) {
            if (park.cell[i] != Park.NONE) {
                capacity += Math.max(0, basis.dual[i]);
                cheapest[park.type[i]] = Math.min(cheapest[park.type[i]], Math.max(0, basis.dual[i]));
            }
        }
        double needed = 0;
        for (int q = 0; q < work.size; q++) {
            for (int o = work.firstOperation[q]; o < work.firstOperation[q + 1] && work.mustBeMade(q); o++) {
                needed += IntStream.range(work.firstOption[o], work.firstOption[o + 1])
                        .mapToDouble(option -> work.optionLoad[option] * cheapest[work.optionType[option]])
                        .min()
                        .orElse(0);
            }
        }
        return needed > capacity * (1 + 1e-9);
    }

    /** Σ cheapest routes − Σ duals: by weak duality, no routing on this floor costs less. */
    double dualBound() {
        double[] price = new double[prices.rate.length];
        double bound = work.fixedCost;
        for (int i = 0; i < park.end; i++) {
            double dual = park.cell[i] == Park.NONE ? 0 : Math.max(0, basis.dual[i]);
            price[i] = prices.rate[i] + dual;
            bound -= dual;
        }
        RouteFinder exact = new RouteFinder(work, park, price);
        for (int q = 0; q < work.size; q++) {
            bound += Math.min(costs.fallback[q], exact.search(q, costs.fallback[q]));
        }
        return bound;
    }
}
