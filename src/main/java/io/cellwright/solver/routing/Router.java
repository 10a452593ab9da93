package io.cellwright.solver.routing;

import io.cellwright.solver.shop.Layout;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The best routing of one period, kept up while the layout changes.
 *
 * <p>Each single machine is a capacity row, and routes name machines, not cells. Moving a machine therefore changes
 * only costs: its work goes with it, the basis stays feasible, and a few simplex pivots reach the new optimum. A trial
 * is {@link #save}, some {@link #change}s, as many {@link #improve}s as it deserves, and {@link #commit} or
 * {@link #restore}. After the first {@code improve}, {@link #cost} is always that of a feasible routing.
 */
public final class Router {
    /** The cell of a machine that is not on the floor. */
    public static final int OUTSIDE = Park.NONE;

    private static final double EXACT = 1e-10;
    private static final int MOST_SWEEPS = 2_000;
    private static final int PIVOTS_BETWEEN_RESTARTS = 200;

    private final Workload work;
    private final Park park;
    private final Basis basis;
    private final Prices prices;
    private final Inverse inverse;
    private final RouteCosts costs;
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
        restart();
    }

    public void use(Tariff newTariff) {
        tariff = newTariff;
        restart();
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

    public long searches() {
        return pricer.searches;
    }

    public long pivots() {
        return pricer.pivots;
    }

    public void save() {
        savedPark.copyFrom(park);
        savedBasis.copyFrom(basis);
        savedPrices.copyFrom(prices);
        inverse.save(park.type.length);
        savedCost = cost;
        pivotsAtSave = pricer.pivots;
    }

    public void restore() {
        park.copyFrom(savedPark);
        basis.copyFrom(savedBasis);
        prices.copyFrom(savedPrices);
        inverse.restore(park.type.length);
        pricer.clearMarks();
        cost = savedCost;
        changed = false;
    }

    /** Keeps the trial. Now and then it starts afresh, since rounding errors add up in the inverse. */
    public void commit() {
        park.freeRetired();
        pivotsKept += pricer.pivots - pivotsAtSave;
        if (pivotsKept > PIVOTS_BETWEEN_RESTARTS * (work.size + 10L)) {
            restart();
        }
    }

    /** Moves a machine of a type from one cell to another. Either may be {@link #OUTSIDE}. */
    public void change(int type, int from, int to) {
        int machine = from == OUTSIDE ? park.add(type, to) : view.leastBusy(type, from);
        if (from == OUTSIDE) {
            prices.setRate(machine, tariff.rate(type, 1, 1));
        } else {
            cost -= handlingThrough(machine, OUTSIDE);
            park.move(machine, to);
        }
        cost += handlingThrough(machine, to);
        prices.fell[machine] = true;
        cellChanged[from == OUTSIDE ? to : from] = true;
        cellChanged[to == OUTSIDE ? from : to] = true;
        changed = true;
    }

    /** The handling cost of the routes over a machine. It marks them, and those that pass through the given cell. */
    private double handlingThrough(int machine, int cell) {
        double handling = 0;
        long[] users = work.users[park.type[machine]];
        for (int word = 0; word < users.length; word++) {
            for (long bits = users[word]; bits != 0; bits &= bits - 1) {
                int q = 64 * word + Long.numberOfTrailingZeros(bits);
                Route key = basis.key[q];
                if (key.uses(machine)) {
                    handling += basis.keyFlow[q] * costs.handling(key);
                    pricer.mark(q);
                } else if (cell != OUTSIDE && (key.isFallback() || view.visits(key, cell))) {
                    pricer.mark(q);
                }
            }
        }
        for (int position = 0; position < park.end; position++) {
            if (basis.route[position].uses(machine)) {
                handling += basis.flow[position] * costs.handling(basis.route[position]);
                pricer.mark(basis.route[position].commodity);
            }
        }
        return handling;
    }

    /** One sweep over the commodities that may have a better route. Gives false where there were none. */
    public boolean improve() {
        try {
            if (changed) {
                updateRates();
                updateDuals();
                changed = false;
            } else if (!pricer.markChanged()) {
                return false;
            }
            double gain = pricer.sweep();
            cost -= gain;
        } catch (LostAccuracyException e) {
            restart();
        }
        return true;
    }

    public void optimize() {
        int sweeps = 0;
        while (improve() && sweeps < MOST_SWEEPS) {
            sweeps++;
        }
    }

    private void updateRates() {
        for (int i = 0; i < park.end; i++) {
            int c = park.cell[i];
            if (c != OUTSIDE && cellChanged[c]) {
                double rate = tariff.rate(park.type[i], park.twins(i), park.cellSize[c]);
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
                if (basis.sparePosition[i] == Basis.BINDING && inverse.column(i)[position] != 0) {
                    prices.changeDual(i, -error[position] * inverse.column(i)[position]);
                }
            }
        }
    }

    /** Solves from nothing made. Should even that lose its accuracy, the feasible routing reached so far stands. */
    private void restart() {
        costs.use(tariff);
        pricer.clearBasis();
        for (int i = 0; i < park.type.length; i++) {
            inverse.close(i);
            if (park.cell[i] != OUTSIDE) {
                prices.setRate(i, tariff.rate(park.type[i], park.twins(i), park.cellSize[park.cell[i]]));
            }
        }
        changed = false;
        pivotsKept = 0;
        try {
            pricer.markAll();
            pricer.sweep();
            for (int sweeps = 0; sweeps < MOST_SWEEPS && pricer.markChanged(); sweeps++) {
                pricer.sweep();
            }
        } catch (LostAccuracyException e) {
            pricer.clearMarks();
        }
        cost = work.fixedCost;
        view.forEachRoute((route, flow) -> cost += flow * costs.at(route, prices.rate));
    }
}
