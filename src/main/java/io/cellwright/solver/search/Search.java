package io.cellwright.solver.search;

import java.util.Arrays;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import java.util.List;
import io.cellwright.model.MoveCosting;
import io.cellwright.solver.routing.PriceGuess;
import io.cellwright.solver.shop.Shop;
import java.util.SplittableRandom;
import io.cellwright.solver.routing.Tariff;
import io.cellwright.solver.routing.Workload;

/** The layout search of one thread. Its temperatures are shares of what is at stake in the place of one machine. */
public final class Search {
    public static final double HOT = 0.3;
    public static final double COOL = 0.01;

    private static final double GROUPING_HOT = 0.18;
    private static final double GROUPING_COLD = 0.04;
    /** By this factor machines may be overloaded while the mean demand is grouped. */
    private static final double STRETCH = 1.08;

    private final Shop shop;
    private final List<Workload> work;
    private final Tariff tariff;
    private final StartLayout start;
    private final SplittableRandom random;
    private final Progress progress;
    private final Fleet roughFleet;
    private final int machines;
    private final double stake;

    public Search(Shop shop, List<Workload> work, SplittableRandom random, Progress progress) {
        this.shop = shop;
        this.work = work;
        this.random = random;
        this.progress = progress;
        tariff = Tariff.forPlans(shop, work);
        start = new StartLayout(shop);
        roughFleet = start.roughFleet();
        machines = Math.max(2, roughFleet.total(0));
        stake = moneyPerMachine();
    }

    /** The steps to and from one machine, or its own costs where those are more. */
    private double moneyPerMachine() {
        double steps = work.stream().mapToDouble(Workload::stepCost).sum();
        double own = shop.instance().machines().stream()
                .mapToDouble(machine -> machine.maintenanceCost() * shop.periods() + machine.relocationCost())
                .average()
                .orElse(0);
        double money = Math.max(steps / machines, own) + shop.parameters().lambda2() * shop.periods();
        return money > 0 ? money : tariff.priceScale();
    }

    /** About how many machines the shop needs. */
    public int machines() {
        return machines;
    }

    /** The temperature that a cooling of so many moves does best from: a short one cannot mend what heat undoes. */
    public double heatFor(double moves) {
        return Math.max(2 * COOL, Math.min(HOT, 0.003 * Math.sqrt(moves / machines / shop.periods())));
    }

    public Layout firstLayout() {
        return seat(roughFleet);
    }

    private Layout seat(Fleet fleet) {
        return start.seat(fleet, Layout.of(shop, List.of(shop.instance().initialPlacements())));
    }

    /** Seats a fleet afresh and anneals it. The cooler the exact annealing, the more of the budget grouping gets. */
    public Candidate regroup(Fleet fleet, double heat, Budget budget) {
        return anneal(group(fleet, budget.part(Math.max(0.15, 0.62 - 2.5 * heat))), heat, budget);
    }

    /**
     * Anneals one layout for all periods on the mean demand, which is as many times quicker as there are periods. The
     * mean hides the peaks, so the fleet of the fullest period may grow here, but not shrink. Capacities are loosened,
     * since a routing with few full machines needs few pivots.
     */
    private Layout group(Fleet fleet, Budget budget) {
        int fullest = fleet.fullestPeriod();
        Fleet steady = new Fleet(shop, (t, m) -> fleet.count(fullest, m));
        double[] scarcity = new double[shop.types()];
        for (int t = 0; t < shop.periods(); t++) {
            double[] period = PriceGuess.byType(work.get(t), tariff, steady, t);
            Arrays.setAll(scarcity, m -> scarcity[m] + period[m] / shop.periods());
        }
        Workload mean = Workload.ofMeanPeriod(shop, shop.parameters().moves() == MoveCosting.WHOLE_BATCHES)
                .loosened(STRETCH, scarcity);
        SearchState state = new SearchState(shop, List.of(mean), tariff, WorkPrice.asRouted(shop), seat(steady));
        Annealer.Schedule schedule = new Annealer.Schedule(GROUPING_HOT * stake, GROUPING_COLD * stake, steady);
        Layout grouped = new Annealer(shop, state, schedule, random).run(budget, Progress.NONE).layout();
        return start.seat(new Fleet(shop, (t, m) -> fleet.count(t, m) + grouped.fleet(0, m) - steady.count(t, m)), grouped);
    }

    public Candidate anneal(Layout from, double heat, Budget budget) {
        return anneal(from, heat, WorkPrice.asRouted(shop), budget);
    }

    public Candidate anneal(Layout from, double heat, WorkPrice price, Budget budget) {
        SearchState state = new SearchState(shop, work, tariff, price, from);
        Fleet none = new Fleet(shop, (t, m) -> 0);
        Annealer.Schedule schedule = new Annealer.Schedule(heat * stake, Math.min(heat / 4, COOL) * stake, none);
        return new Annealer(shop, state, schedule, random).run(budget.part(1), progress);
    }
}
