package io.cellwright.solver.routing;

import io.cellwright.solver.shop.Layout;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The best routing of one period, kept up while the layout changes.
 *
 * <p>Each single machine is a capacity row, and routes name machines, not cells. Moving a machine therefore changes
 * only costs: its work goes with it, the basis stays feasible, and a few simplex pivots reach the new optimum. A trial
 * is some {@link #change}s, an {@link #estimate}, as many {@link #improve}s as it deserves, and {@link #commit} or
 * {@link #restore}. After the first {@code improve}, {@link #cost} is always that of a feasible routing.
 */
public final class Router {
    /** The cell of a machine that is not on the floor. */
    public static final int OUTSIDE = Park.NONE;

    /** In a trial, the weight of the prices before it in the first sweep, and its fall in each. */
    private static final double FIRST_LEAN = 0.9;

    private static final double LEAN_STEP = 0.2;
    /** In a fresh start, the weight of the true prices in the first sweep, and its growth in each. */
    private static final double COLD_TRUST = 0.008;

    private static final double COLD_GROWTH = 1.3;
    private static final double EXACT = 1e-10;
    private static final int MOST_SWEEPS = 2_000;
    private static final int PIVOTS_BETWEEN_RESTARTS = 200;

    private final Workload work;
    private final Park park;
    private final Basis basis;
    private final Prices prices;
    private final Inverse inverse;
    private final RouteCosts costs;
    private final RouteCosts savedCosts;
    private final Pricer pricer;
    private final Park savedPark;
    private final Basis savedBasis;
    private final Prices savedPrices;
    private final RoutingView view;
    private final boolean[] cellChanged;
    private Tariff tariff;
    private double cost;
    private double savedCost;
    private boolean changed;
    private boolean pivoted;
    private double lostDuals;
    private int sweeps;
    private long pivotsAtSave;
    private long pivotsKept;

    /** A router for up to {@code room} machines at once, those that a trial is retiring included. */
    public Router(Workload work, Tariff tariff, int room) {
        this.work = work;
        this.tariff = tariff;
        park = new Park(room, tariff.shop().types(), tariff.shop().cells());
        basis = new Basis(work.size, room);
        prices = new Prices(basis);
        inverse = new Inverse(room);
        costs = new RouteCosts(work, park);
        pricer = new Pricer(work, park, basis, inverse, prices, costs);
        savedPark = new Park(room, tariff.shop().types(), tariff.shop().cells());
        savedCosts = new RouteCosts(work, savedPark);
        savedBasis = new Basis(work.size, room);
        savedPrices = new Prices(savedBasis);
        view = new RoutingView(work, park, basis);
        cellChanged = new boolean[tariff.shop().cells()];
        setTolerance(0);
    }

    /** The exact routing of one period of a layout. */
    public static Router of(Workload work, Tariff tariff, Layout layout, int t) {
        int machines = IntStream.range(0, tariff.shop().cells())
                .map(c -> layout.size(t, c))
                .sum();
        Router router = new Router(work, tariff, machines + 1);
        router.load(layout, t);
        return router;
    }

    /** Price changes below this share of a typical price are ignored. At 0 the routing is exact. */
    public void setTolerance(double share) {
        prices.tolerance = Math.max(EXACT, share) * tariff.priceScale();
        pricer.precision = Math.max(EXACT, share / 100);
        pricer.leastDual = -EXACT * tariff.priceScale();
    }

    public void load(Layout layout, int t) {
        park.clear();
        for (int c = 0; c < park.cellSize.length; c++) {
            for (int m = 0; m < park.firstOfType.length; m++) {
                for (int n = 0; n < layout.count(t, c, m); n++) {
                    park.add(m, c);
                }
            }
        }
        use(tariff);
    }

    public void use(Tariff newTariff) {
        tariff = newTariff;
        restart();
        pivotsAtSave = pricer.pivots;
        commit();
    }

    public double cost() {
        return cost;
    }

    public double dualBound() {
        return pricer.dualBound();
    }

    /** Whether the duals prove that the machines cannot do the work that must be done. */
    public boolean provesUnmetDemand() {
        return pricer.provesUnmetDemand();
    }

    public RoutingView view() {
        return view;
    }

    /** The work done so far, in units of about one shortest path. It does not depend on the clock. */
    public long effort() {
        return pricer.searches + (1 + park.end / 16) * pricer.pivots;
    }

    /** Takes back the trial. */
    public void restore() {
        park.copyFrom(savedPark);
        prices.copyFrom(savedPrices);
        if (pivoted) {
            basis.copyFrom(savedBasis);
            inverse.restore(park.type.length);
        }
        pricer.forget();
        Arrays.fill(cellChanged, false);
        cost = savedCost;
        endTrial();
    }

    /** Keeps the trial. Now and then it starts afresh, since rounding errors add up in the inverse, and also where the tolerance has left work on a retired machine. */
    public void commit() {
        boolean stranded = view.usesRetired();
        park.freeRetired();
        pivotsKept += pricer.pivots - pivotsAtSave;
        if (stranded || pivotsKept > PIVOTS_BETWEEN_RESTARTS * (work.size + 10L)) {
            restart();
        }
        savedPark.copyFrom(park);
        savedBasis.copyFrom(basis);
        savedPrices.copyFrom(prices);
        inverse.save(park.type.length);
        savedCost = cost;
        endTrial();
    }

    private void endTrial() {
        changed = false;
        pivoted = false;
        lostDuals = 0;
        sweeps = 0;
        pivotsAtSave = pricer.pivots;
    }

    /** Moves a machine of a type from one cell to another. Either may be {@link #OUTSIDE}. */
    public void change(int type, int from, int to) {
        int machine = from == OUTSIDE ? park.add(type, to) : view.leastBusy(type, from);
        pricer.markAround(machine, to);
        if (from == OUTSIDE) {
            prices.setRate(machine, rate(machine));
        } else {
            lostDuals += to == OUTSIDE ? basis.dual[machine] : 0;
            park.move(machine, to);
        }
        prices.fell[machine] = true;
        cellChanged[from == OUTSIDE ? to : from] = true;
        cellChanged[to == OUTSIDE ? from : to] = true;
        changed = true;
    }

    /**
     * The change in cost if no machine's price answered the changes: the Lagrangian bound at the old duals, over the
     * commodities nearby. It needs no pivot, and is seldom above the true change. Call it before {@link #improve}.
     */
    public double estimate() {
        double change = pricer.estimate() + lostDuals;
        for (int i = 0; i < park.end && tariff.imbalanceMatters(); i++) {
            if (park.cell[i] != OUTSIDE && cellChanged[park.cell[i]]) {
                change += (rate(i) - prices.rate[i]) * basis.load(i);
            }
        }
        return change;
    }

    private double rate(int i) {
        return work.stretch
                * (tariff.rate(park.type[i], park.twins(i), park.cellSize[park.cell[i]])
                        + work.surcharge[park.type[i]]);
    }

    /** One sweep over the commodities that may have a better route. Gives false where there were none. */
    public boolean improve() {
        pivoted = true;
        try {
            if (changed) {
                prices.remember(park.end);
                prices.lean(FIRST_LEAN, park.end);
                cost += pricer.handling(costs) - pricer.handling(savedCosts);
                updateRates();
                updateDuals();
                changed = false;
            } else if (++sweeps > MOST_SWEEPS || !markChanged()) {
                return false;
            }
            double gain = pricer.sweep();
            cost -= gain;
        } catch (LostAccuracyException e) {
            restart();
        }
        return true;
    }

    /** Each sweep leans less on the prices before the trial, and the last ones not at all. */
    private boolean markChanged() {
        while (prices.leans()) {
            double lean = FIRST_LEAN - sweeps * LEAN_STEP;
            prices.lean(lean > 0.01 ? lean : 0, park.end);
            if (pricer.markChanged()) {
                return true;
            }
            sweeps++;
        }
        return pricer.markChanged();
    }

    private void updateRates() {
        for (int i = 0; i < park.end; i++) {
            int c = park.cell[i];
            if (c != OUTSIDE && cellChanged[c]) {
                double rate = rate(i);
                cost += (rate - prices.rate[i]) * basis.load(i);
                prices.setRate(i, rate);
            }
        }
        Arrays.fill(cellChanged, false);
    }

    /** Corrects the duals until all routes of a split commodity cost the same again. */
    private void updateDuals() {
        double[] error = new double[park.end];
        for (int position = 0; position < park.end; position++) {
            Route route = basis.route[position];
            if (basis.holdsRoute(position)) {
                error[position] = costs.at(route, prices.price) - costs.at(basis.key[route.commodity], prices.price);
            }
        }
        for (int position = 0; position < park.end; position++) {
            for (int i = 0; i < park.end && Math.abs(error[position]) > -pricer.leastDual * 1e-4; i++) {
                if (basis.sparePosition[i] == Basis.BINDING && Math.abs(inverse.column(i)[position]) > 1e-11) {
                    prices.changeDual(i, -error[position] * inverse.column(i)[position]);
                }
            }
        }
    }

    /** Solves from nothing made. Should even that lose its accuracy, the feasible routing reached so far stands. */
    private void restart() {
        costs.use(tariff);
        savedCosts.use(tariff);
        pricer.clearBasis();
        prices.lean(0, 0);
        for (int i = 0; i < park.type.length; i++) {
            inverse.close(i);
            if (park.cell[i] != OUTSIDE) {
                prices.setRate(i, rate(i));
            }
        }
        changed = false;
        pivotsKept = 0;
        try {
            prices.expect(PriceGuess.byMachine(work, park, prices.rate, costs.fallback, tariff.priceScale()));
            pricer.markAll();
            for (double trust = COLD_TRUST; trust < 1; trust *= COLD_GROWTH) {
                prices.lean(1 - trust, park.end);
                pricer.markChanged();
                pricer.sweep();
                prices.drift();
            }
            prices.lean(0, park.end);
            pricer.markAll();
            pricer.sweep();
            for (int n = 0; n < MOST_SWEEPS && pricer.markChanged(); n++) {
                pricer.sweep();
            }
        } catch (LostAccuracyException e) {
            prices.lean(0, park.end);
            pricer.forget();
        }
        cost = work.fixedCost;
        view.forEachRoute((route, flow) -> cost += flow * costs.at(route, prices.rate));
    }
}
