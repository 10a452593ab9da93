package io.cellwright.solver.routing;

import java.util.Arrays;

/** Prices routes on the floor as it stands. */
final class RouteCosts {
    private final Workload work;
    private final Park park;
    final double[] fallback;

    RouteCosts(Workload work, Park park) {
        this.work = work;
        this.park = park;
        fallback = new double[work.size];
    }

    /** Work that must be done is priced above any route through the shop, and higher with its load. */
    void use(Tariff tariff) {
        Arrays.setAll(
                fallback,
                q -> work.mustBeMade(q)
                        ? tariff.unmetPrice() * work.leastLoad(q) + work.moveCost[q] * work.operations(q)
                        : work.fallback[q]);
    }

    /** The moves or the fallback. A route over a retired machine costs more than the fallback, which drives it out. */
    double handling(Route route) {
        int[] machines = route.machines;
        if (machines.length == 0) {
            return fallback[route.commodity];
        }
        int moves = 0;
        int before = park.cell[machines[0]];
        int retired = before;
        for (int j = 1; j < machines.length; j++) {
            int cell = park.cell[machines[j]];
            moves += cell == before ? 0 : 1;
            retired |= cell;
            before = cell;
        }
        return retired < 0 ? 2 * fallback[route.commodity] : moves * work.moveCost[route.commodity];
    }

    double at(Route route, double[] prices) {
        double cost = handling(route);
        for (int j = 0; j < route.machines.length; j++) {
            cost += work.optionLoad[route.options[j]] * prices[route.machines[j]];
        }
        return cost;
    }
}
