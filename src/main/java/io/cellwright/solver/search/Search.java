package io.cellwright.solver.search;

import io.cellwright.model.MoveCosting;
import io.cellwright.solver.routing.PriceGuess;
import io.cellwright.solver.routing.Tariff;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import io.cellwright.solver.shop.Tune;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The layout search of one thread. */
public final class Search {
    /** Temperatures, as shares of what is at stake in the place of one machine. */
    public static final double HOT = 0.3;

    public static final double WARM = Tune.of("h2", 0.06);
    public static final double COOL = 0.01;

    private final Shop shop;
    private final List<Workload> work;
    private final Tariff tariff;
    private final StartLayout start;
    private final SplittableRandom random;
    private final Consumer<Candidate> progress;
    private final Fleet roughFleet;
    private final int machines;
    private final double temperature;

    public Search(Shop shop, List<Workload> work, SplittableRandom random, Consumer<Candidate> progress) {
        this.shop = shop;
        this.work = work;
        this.random = random;
        this.progress = progress;
        tariff = Tariff.forPlans(shop, work);
        start = new StartLayout(shop);
        roughFleet = start.roughFleet();
        machines = Math.max(2, roughFleet.total(0));
        temperature = moneyPerMachine();
    }

    /** What is at stake in the place of one machine: the steps to and from it, or else its own costs. */
    private double moneyPerMachine() {
        double steps = work.stream().mapToDouble(Workload::stepCost).sum();
        double own = 0;
        for (int m = 0; m < shop.types(); m++) {
            own += (shop.machine(m).maintenanceCost() * shop.periods()
                            + shop.machine(m).relocationCost())
                    / shop.types();
        }
        double money = Math.max(steps / machines, own) + shop.parameters().lambda2() * shop.periods();
        return money > 0 ? money : tariff.priceScale();
    }

    public int machines() {
        return machines;
    }

    private Layout seat(Fleet fleet) {
        return start.seat(fleet, Layout.of(shop, List.of(shop.instance().initialPlacements())));
    }

    public Layout firstLayout() {
        return seat(roughFleet);
    }

    /** Seats a fleet afresh, and anneals it in stages that are ever more exact and ever slower. */
    public Candidate regroup(Fleet fleet, double heat, Budget budget) {
        Layout layout = group(fleet, budget.part(Tune.of("s1", 0.35)));
        if (Tune.of("s2", 0) > 0) {
            double stretch = Tune.of("stretch2", 1.06);
            List<Workload> loose = IntStream.range(0, shop.periods())
                    .mapToObj(t -> work.get(t).loosened(stretch, scarcity(fleet, t)))
                    .toList();
            SearchState state = new SearchState(shop, loose, tariff, WorkPrice.asRouted(shop), layout);
            Annealer.Schedule schedule =
                    new Annealer.Schedule(Tune.of("h3", 0.08) * temperature, Tune.of("c3", 0.02) * temperature, fleet);
            layout = new Annealer(shop, state, schedule, random)
                    .run(budget.part(Tune.of("s2", 0)), candidate -> {})
                    .layout();
        }
        return anneal(layout, heat, budget.part(1));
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
            double[] period = scarcity(steady, t);
            Arrays.setAll(scarcity, m -> scarcity[m] + period[m] / shop.periods());
        }
        Workload mean = Workload.ofMeanPeriod(shop, shop.parameters().moves() == MoveCosting.WHOLE_BATCHES)
                .loosened(Tune.of("stretch", 1.08), scarcity);
        SearchState state = new SearchState(shop, List.of(mean), tariff, WorkPrice.asRouted(shop), seat(steady));
        Annealer.Schedule schedule =
                new Annealer.Schedule(Tune.of("h1", 0.2) * temperature, Tune.of("c1", 0.04) * temperature, steady);
        Layout grouped = new Annealer(shop, state, schedule, random)
                .run(budget, candidate -> {})
                .layout();
        return start.seat(
                new Fleet(shop, (t, m) -> fleet.count(t, m) + grouped.fleet(0, m) - steady.count(t, m)), grouped);
    }

    private double[] scarcity(Fleet fleet, int t) {
        return Arrays.stream(PriceGuess.byType(work.get(t), tariff, fleet, t))
                .map(x -> x * Tune.of("pi", 1))
                .toArray();
    }

    /** Anneals from a temperature given as a share of what is at stake in one machine's place. */
    public Candidate anneal(Layout from, double heat, Budget budget) {
        return anneal(from, heat, WorkPrice.asRouted(shop), budget);
    }

    public Candidate anneal(Layout from, double heat, WorkPrice price, Budget budget) {
        SearchState state = new SearchState(shop, work, tariff, price, from);
        Annealer.Schedule schedule = new Annealer.Schedule(
                heat * temperature,
                Math.min(heat / 4, Tune.of("c2", 0.01)) * temperature,
                new Fleet(shop, (t, m) -> 0));
        return new Annealer(shop, state, schedule, random).run(budget, progress);
    }
}
