package io.cellwright.solver.bound;

import io.cellwright.solver.shop.FloorRules;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The whole number of machines of one type in each period that best trades its costs against its earnings. */
final class FleetProblem {
    final int[] fleet;

    private final Shop shop;
    private final FloorRules rules;
    private final int m;
    private final RentRoll[] rolls;
    private final int least;
    private final int initial;
    private final int[] mostBought;
    private final double[] earnings;
    private final double[][] best;
    private final int[][] before;

    FleetProblem(Shop shop, int m, RentRoll[] rolls) {
        this.shop = shop;
        this.m = m;
        this.rolls = rolls;
        rules = shop.rules();
        least = rules.pinnedFleet(m);
        initial = rules.initialFleet(m);
        mostBought = IntStream.range(0, shop.periods())
                .map(t -> rules.mostBought(t, m))
                .toArray();
        // A fleet beyond this earns nothing more and saves neither a purchase nor a removal.
        double load =
                Arrays.stream(rolls).mapToDouble(RentRoll::totalLoad).max().orElse(0);
        double useful = Math.max(Math.max(Math.ceil(load), shop.cells()), Math.max(rules.owned(m), initial));
        int sizes = 1 + (int) Math.min(useful, rules.largestFleet(shop.periods() - 1, m));
        fleet = new int[shop.periods()];
        earnings = new double[sizes];
        best = new double[shop.periods()][sizes];
        before = new int[shop.periods()][sizes];
    }

    /**
     * A shortest path over (period, fleet size).
     *
     * @param placePrice by period, for each machine's floor space
     * @param markup by period, on purchases, for the budget
     * @param cellPay by period and type, earned by each machine up to one for each cell
     */
    double solve(double[] placePrice, double[] markup, double[][] cellPay) {
        for (int t = 0; t < fleet.length; t++) {
            arrive(t, rules.price(t, m) * (1 + markup[t]));
            rolls[t].earnings(earnings);
            double upkeep = shop.machine(m).maintenanceCost() + placePrice[t];
            for (int f = 0; f < earnings.length; f++) {
                double cost = upkeep * f - earnings[f] - cellPay[t][m] * Math.min(f, shop.cells());
                best[t][f] += f < least ? Double.POSITIVE_INFINITY : cost;
            }
        }
        double[] last = best[fleet.length - 1];
        int size = 0;
        for (int f = 1; f < last.length; f++) {
            size = last[f] < last[size] ? f : size;
        }
        double total = last[size];
        for (int t = fleet.length - 1; t >= 0; t--) {
            fleet[t] = size;
            size = before[t][size];
        }
        return total;
    }

    private void arrive(int t, double price) {
        double handling = rules.handling(t, m);
        double[] now = best[t];
        if (t == 0) {
            for (int f = 0; f < now.length; f++) {
                int bought = Math.max(0, f - rules.owned(m));
                now[f] = bought > mostBought[0]
                        ? Double.POSITIVE_INFINITY
                        : price * bought + handling * Math.abs(f - initial);
            }
            return;
        }
        double[] earlier = best[t - 1];
        int larger = now.length - 1;
        for (int f = now.length - 1; f >= 0; f--) {
            larger = earlier[f] <= earlier[larger] + handling * (larger - f) ? f : larger;
            now[f] = earlier[larger] + handling * (larger - f);
            before[t][f] = larger;
        }
        boolean unlimited = mostBought[t] >= now.length;
        int smaller = 0;
        for (int f = 1; f < now.length; f++) {
            smaller = earlier[f - 1] <= earlier[smaller] + (price + handling) * (f - 1 - smaller) ? f - 1 : smaller;
            int to = unlimited ? smaller : f - 1;
            for (int from = unlimited ? smaller : Math.max(0, f - mostBought[t]); from <= to; from++) {
                double cost = earlier[from] + (price + handling) * (f - from);
                before[t][f] = cost < now[f] ? from : before[t][f];
                now[f] = Math.min(now[f], cost);
            }
        }
    }

    double spent(int t) {
        return rules.price(t, m) * Math.max(0, fleet[t] - (t == 0 ? rules.owned(m) : fleet[t - 1]));
    }

    void adjustRents(double step) {
        for (int t = 0; t < fleet.length; t++) {
            rolls[t].adjust(fleet[t], step);
        }
    }
}
