package io.cellwright.solver.search;

import io.cellwright.model.BalanceForm;
import io.cellwright.model.Plan;
import io.cellwright.solver.routing.Router;
import io.cellwright.solver.routing.RoutingView;
import io.cellwright.solver.routing.Tariff;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import io.cellwright.solver.shop.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A layout with its routing, which moves change. */
final class SearchState {
    /** Machines that one move may add before it takes others away. */
    static final int SPARE_ROOM = 4;

    private static final double TOLERANCE = Tune.of("tol", 0.01);
    private static final double OPTIMISM = Tune.of("opt", 0.5);
    private static final double SPREAD = Tune.of("spread", 0.4);
    private static final double LATER = Tune.of("later", 1.0);

    private final Shop shop;
    private final Ledger ledger;
    private final Router[] routers;
    /** The periods that one router stands for. */
    private final int span;

    private final int room;
    private final double[] periodCost;
    private final double imbalancePrice;
    private Tariff tariff;
    private boolean thorough;
    private int touched;
    long[] stats = new long[4];

    /** With one workload for several periods, the layout must be the same in all of them, and so must the moves. */
    SearchState(Shop shop, List<Workload> work, Tariff tariff, Layout start) {
        this.shop = shop;
        this.tariff = tariff;
        ledger = new Ledger(shop, start);
        span = shop.periods() / work.size();
        int most =
                IntStream.range(0, shop.periods()).map(ledger::machines).max().orElse(0);
        room = Math.max(most, Math.min(shop.rules().places(), most + most / 2 + 2 * shop.cells() + 16));
        routers = work.stream()
                .map(period -> new Router(period, tariff, room + SPARE_ROOM))
                .toArray(Router[]::new);
        imbalancePrice =
                shop.weighs(BalanceForm.PER_MACHINE) ? shop.parameters().lambda2() : 0;
        periodCost = new double[routers.length];
        for (int r = 0; r < routers.length; r++) {
            routers[r].setTolerance(TOLERANCE);
            routers[r].load(ledger.layout(), r);
            periodCost[r] = costOf(routers[r]);
        }
    }

    Ledger ledger() {
        return ledger;
    }

    boolean steady() {
        return span > 1;
    }

    int room() {
        return room;
    }

    Tariff tariff() {
        return tariff;
    }

    RoutingView routing(int t) {
        return routers[t / span].view();
    }

    double cost() {
        return ledger.cost() + Arrays.stream(periodCost).sum();
    }

    boolean meetsDemand() {
        return Arrays.stream(routers).allMatch(router -> router.view().meetsDemand());
    }

    String work() {
        return "searches " + Arrays.stream(routers).mapToLong(Router::searches).sum() + " pivots "
                + Arrays.stream(routers).mapToLong(Router::pivots).sum() + " " + Arrays.toString(stats);
    }

    /** From now on, every move is routed exactly and to the end. */
    void beThorough() {
        thorough = true;
        Arrays.stream(routers).forEach(router -> router.setTolerance(0));
        use(tariff);
    }

    void use(Tariff newTariff) {
        tariff = newTariff;
        for (int r = 0; r < routers.length; r++) {
            routers[r].use(tariff);
            periodCost[r] = costOf(routers[r]);
        }
    }

    /** Makes a move if it mends a rule, or breaks none and raises the cost by less than the threshold. */
    boolean attempt(Move move, double threshold) {
        double breaches = ledger.breaches();
        double floorCost = ledger.cost();
        ledger.apply(move, 1);
        double mended = breaches - ledger.breaches();
        double allowed = mended > 1e-9 ? Double.POSITIVE_INFINITY : threshold - (ledger.cost() - floorCost);
        touched = 0;
        boolean accepted = mended > -1e-9 && promising(move, allowed) && settles(move, allowed);
        for (int n = 0; n < touched; n++) {
            int r = routerOf(move, n);
            if (accepted) {
                routers[r].optimize();
                routers[r].commit();
                periodCost[r] = costOf(routers[r]);
            } else {
                routers[r].restore();
            }
        }
        if (!accepted) {
            ledger.apply(move, -1);
        }
        stats[2] += accepted ? 1 : 0;
        return accepted;
    }

    /** Reroutes roughly, period by period, and gives up once the periods so far leave little hope for the whole. */
    private boolean promising(Move move, double allowed) {
        int periods = move.length() / span;
        int sweeps = move.changesFleet() ? 3 : 1;
        double change = 0;
        stats[0]++;
        while (touched < periods) {
            int r = routerOf(move, touched++);
            routers[r].save();
            move.shifts().forEach(shift -> routers[r].change(shift.type(), shift.from(), shift.to()));
            for (int sweep = 0; sweep < sweeps; sweep++) {
                routers[r].improve();
            }
            change += costOf(routers[r]) - periodCost[r];
            double expected = change * periods / touched;
            double doubt = SPREAD * Math.sqrt((double) (periods - touched) / (periods * touched));
            if (!thorough && expected - Math.abs(expected) * (doubt + OPTIMISM * (1 - doubt)) > allowed) {
                return false;
            }
        }
        return true;
    }

    /** Reroutes all periods further, for as long as the gains of a sweep could still close the distance. */
    private boolean settles(Move move, double allowed) {
        stats[1]++;
        double change = change(move);
        while (change >= allowed) {
            boolean any = false;
            for (int n = 0; n < touched; n++) {
                any |= routers[routerOf(move, n)].improve();
            }
            double gain = change - change(move);
            change -= gain;
            if (change >= allowed && (!any || (!thorough && change - LATER * gain >= allowed))) {
                return false;
            }
        }
        return true;
    }

    private double change(Move move) {
        double change = 0;
        for (int n = 0; n < touched; n++) {
            change += costOf(routers[routerOf(move, n)]) - periodCost[routerOf(move, n)];
        }
        return change;
    }

    private int routerOf(Move move, int n) {
        return (move.first() + (move.anchor() - move.first() + n) % move.length()) / span;
    }

    private double costOf(Router router) {
        return span
                * (router.cost()
                        + (imbalancePrice > 0 ? imbalancePrice * router.view().machineImbalance() : 0));
    }

    Plan plan() {
        return new Plan(IntStream.range(0, shop.periods())
                .mapToObj(t -> routing(t).plan(shop, ledger.layout(), t))
                .toList());
    }
}
