package io.cellwright.solver.search;

import io.cellwright.model.Plan;
import io.cellwright.solver.routing.Router;
import io.cellwright.solver.routing.RoutingView;
import io.cellwright.solver.routing.Tariff;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A layout with the routing of each period. */
final class SearchState {
    /** Machines that one move may add before it takes others away. */
    static final int SPARE_ROOM = 4;

    /** The routers overlook price changes below this share of a typical price. */
    private static final double TOLERANCE = 0.03;

    private final Shop shop;
    private final Ledger ledger;
    private final Router[] routers;
    /** The periods that one router stands for. */
    private final int span;

    private final int room;
    private final double[] workCost;
    private final WorkPrice price;
    private Tariff tariff;

    /** With one workload for several periods, the layout must be the same in all of them, and so must the moves. */
    SearchState(Shop shop, List<Workload> work, Tariff tariff, WorkPrice price, Layout start) {
        this.shop = shop;
        this.price = price;
        this.tariff = tariff;
        ledger = new Ledger(shop, start);
        span = shop.periods() / work.size();
        int most =
                IntStream.range(0, shop.periods()).map(ledger::machines).max().orElse(0);
        room = Math.max(most, Math.min(shop.rules().places(), most + most / 2 + 2 * shop.cells() + 16));
        routers = work.stream()
                .map(period -> new Router(period, tariff, room + SPARE_ROOM))
                .toArray(Router[]::new);

        workCost = new double[routers.length];
        for (int t = 0; t < routers.length; t++) {
            routers[t].setTolerance(TOLERANCE);
            routers[t].load(ledger.layout(), t);
            workCost[t] = workCostNow(t);
        }
    }

    Ledger ledger() {
        return ledger;
    }

    /** Whether one router, that of period 0, stands for all periods. */
    boolean steady() {
        return span > 1;
    }

    int room() {
        return room;
    }

    Tariff tariff() {
        return tariff;
    }

    Router router(int t) {
        return routers[t];
    }

    RoutingView routing(int t) {
        return routers[t].view();
    }

    double cost() {
        return ledger.cost() + Arrays.stream(workCost).sum();
    }

    boolean meetsDemand() {
        return Arrays.stream(routers).allMatch(router -> router.view().meetsDemand());
    }

    Plan plan() {
        return new Plan(IntStream.range(0, routers.length)
                .mapToObj(t -> routing(t).plan(shop, ledger.layout(), t))
                .toList());
    }

    long effort() {
        long effort = 0;
        for (Router router : routers) {
            effort += router.effort();
        }
        return effort;
    }

    /** From now on, the routing is exact. */
    void dropTolerance() {
        Arrays.stream(routers).forEach(router -> router.setTolerance(0));
        use(tariff);
    }

    void use(Tariff newTariff) {
        tariff = newTariff;
        for (int t = 0; t < routers.length; t++) {
            routers[t].use(tariff);
            workCost[t] = workCostNow(t);
        }
    }

    /** Begins a trial in one period, and gives a hopeful estimate of what it changes. */
    double begin(List<Shift> shifts, int t) {
        for (Shift shift : shifts) {
            routers[t].change(shift.type(), shift.from(), shift.to());
        }
        double unseen = Math.abs(workCost[t] - span * routers[t].cost());
        return span * routers[t].estimate() - unseen * Math.min(1, 4.0 * shifts.size() / (1 + ledger.machines(t)));
    }

    /** What a period's trial has changed so far. */
    double change(int t) {
        return workCostNow(t) - workCost[t];
    }

    void commit(int t) {
        routers[t].commit();
        workCost[t] = workCostNow(t);
    }

    private double workCostNow(int t) {
        return span * price.of(t, routers[t]);
    }
}
