package io.cellwright.solver.search;

import io.cellwright.model.MoveCosting;
import io.cellwright.solver.routing.Tariff;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import io.cellwright.solver.shop.Tune;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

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
        double steps = 0;
        for (Workload period : work) {
            for (int q = 0; q < period.size; q++) {
                steps += period.moveCost[q] * (period.operations(q) - 1);
            }
        }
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

    public Layout seat(Fleet fleet) {
        return start.seat(fleet, Layout.of(shop, List.of(shop.instance().initialPlacements())));
    }

    public Layout firstLayout() {
        return seat(roughFleet);
    }

    /**
     * Anneals one layout for all periods on the mean demand, which is as many times quicker as there are periods. The
     * mean hides the peaks, so the fleet of the fullest period may grow here, but not shrink.
     */
    public Layout group(Fleet fleet, Budget budget) {
        int fullest = fleet.fullestPeriod();
        Fleet steady = new Fleet(shop, (t, m) -> fleet.count(fullest, m));
        List<Workload> mean =
                List.of(Workload.ofMeanPeriod(shop, shop.parameters().moves() == MoveCosting.WHOLE_BATCHES));
        SearchState state = new SearchState(shop, mean, tariff, seat(steady));
        Annealer.Schedule schedule =
                new Annealer.Schedule(Tune.of("h1", 0.15) * temperature, Tune.of("c1", 0.04) * temperature, steady);
        Layout grouped = new Annealer(shop, state, schedule, random)
                .run(budget, candidate -> {})
                .layout();
        return start.seat(
                new Fleet(shop, (t, m) -> fleet.count(t, m) + grouped.fleet(0, m) - steady.count(t, m)), grouped);
    }

    /** Anneals from a temperature given as a share of what is at stake in one machine's place. */
    public Candidate anneal(Layout from, double heat, Budget budget) {
        SearchState state = new SearchState(shop, work, tariff, from);
        Annealer.Schedule schedule = new Annealer.Schedule(
                heat * temperature,
                Math.min(heat / 4, Tune.of("c2", 0.01)) * temperature,
                new Fleet(shop, (t, m) -> 0));
        return new Annealer(shop, state, schedule, random).run(budget, progress);
    }
}
