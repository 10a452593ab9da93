package io.cellwright.solver.search;

import io.cellwright.model.MoveCosting;
import io.cellwright.solver.routing.PriceGuess;
import io.cellwright.solver.routing.Tariff;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The layout search of one thread. Its temperatures are shares of what is at stake in the place of one machine. */
public final class Search {
    public static final double HOT = 0.3;
    public static final double COOL = 0.01;

    private static final double GROUPING_HOT = 0.18;
    private static final double GROUPING_WARM = 0.09;
    private static final double GROUPING_COLD = 0.03;
    private static final double CAUTION = 100;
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
        return start.seat(roughFleet, today());
    }

    /** Seats a fleet, after giving the free places to the types that the demand lacks. */
    public Layout seatAmply(Fleet fleet, Budget budget) {
        return start.seat(new FleetRepair(shop, work, tariff).of(fleet, budget), today());
    }

    private Layout today() {
        return Layout.of(shop, List.of(shop.instance().initialPlacements()));
    }

    /**
     * Seats a fleet afresh and anneals it. The fleet is asked for again half way through the grouping, since the bound
     * may know a better one by then. The cooler the exact annealing, the more of the budget grouping gets.
     */
    public Candidate regroup(Supplier<Fleet> fleet, double heat, Budget budget) {
        Budget grouping = budget.part(Math.max(0.2, 0.85 - 6 * heat));
        Layout rough = group(fleet.get(), today(), GROUPING_HOT, GROUPING_WARM, grouping.part(0.45));
        boolean mustMake = shop.products().stream().anyMatch(product -> !product.canBeSubcontracted());
        Fleet ample = mustMake ? new FleetRepair(shop, work, tariff).of(fleet.get(), grouping.part(0.5)) : fleet.get();
        return anneal(group(ample, rough, GROUPING_WARM, GROUPING_COLD, grouping.part(1)), heat, budget);
    }

    /**
     * Anneals one layout for all periods on the mean demand, which is as many times quicker as there are periods. The
     * mean hides the peaks, so the fleet of the fullest period may grow here, but not shrink. Capacities are loosened,
     * since a routing with few full machines needs few pivots.
     */
    private Layout group(Fleet fleet, Layout from, double hot, double cold, Budget budget) {
        int fullest = fleet.fullestPeriod();
        Fleet steady = new Fleet(shop, (t, m) -> fleet.count(fullest, m));
        double[] scarcity = new double[shop.types()];
        for (int t = 0; t < shop.periods(); t++) {
            double[] period = PriceGuess.byType(work.get(t), tariff, steady, t);
            Arrays.setAll(scarcity, m -> scarcity[m] + Math.min(period[m], tariff.priceScale()) / shop.periods());
        }
        Workload mean = Workload.ofMeanPeriod(shop, shop.parameters().moves() == MoveCosting.WHOLE_BATCHES)
                .loosened(STRETCH, scarcity);
        SearchState state =
                new SearchState(shop, List.of(mean), tariff, WorkPrice.asRouted(shop), start.seat(steady, from));
        Annealer.Schedule schedule = new Annealer.Schedule(hot * stake, cold * stake, steady);
        Layout grouped = new Annealer(shop, state, schedule, random)
                .run(budget, Progress.NONE)
                .layout();
        return start.seat(
                new Fleet(shop, (t, m) -> fleet.count(t, m) + grouped.fleet(0, m) - steady.count(t, m)), grouped);
    }

    public Candidate anneal(Layout from, double heat, Budget budget) {
        return anneal(from, heat, WorkPrice.asRouted(shop), budget);
    }

    public Candidate anneal(Layout from, double heat, WorkPrice price, Budget budget) {
        // A short, cool search has no time to find its way back from unmet demand.
        Tariff first = heat < HOT / 2 ? tariff.withUnmetPrice(CAUTION * tariff.unmetPrice()) : tariff;
        SearchState state = new SearchState(shop, work, first, price, from);
        Fleet none = new Fleet(shop, (t, m) -> 0);
        Annealer.Schedule schedule = new Annealer.Schedule(heat * stake, Math.min(heat / 4, COOL) * stake, none);
        return new Annealer(shop, state, schedule, random).run(budget.part(1), progress);
    }
}
