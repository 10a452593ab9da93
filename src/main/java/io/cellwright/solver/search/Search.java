package io.cellwright.solver.search;

import io.cellwright.model.MoveCosting;
import io.cellwright.solver.routing.Tariff;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import io.cellwright.solver.shop.Tune;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** The layout search of one thread. */
public final class Search {
    private final Shop shop;
    private final List<Workload> work;
    private final Tariff tariff;
    private final StartLayout start;
    private final SplittableRandom random;
    private final Consumer<Candidate> progress;
    private final int[][] roughFleet;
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
        machines = Math.max(2, Arrays.stream(roughFleet[0]).sum());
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

    public Layout seat(int[][] fleet) {
        return start.seat(fleet, Layout.of(shop, List.of(shop.instance().initialPlacements())));
    }

    public Layout firstLayout() {
        return seat(roughFleet);
    }

    /** Groups the machines of the fullest period for the mean demand, with one layout for all periods. */
    public Layout group(int[][] fleet, Budget budget) {
        int[][] steady = new int[shop.periods()][];
        Arrays.fill(
                steady,
                Arrays.stream(fleet)
                        .max(Comparator.comparingInt(
                                period -> Arrays.stream(period).sum()))
                        .orElseThrow());
        List<Workload> mean =
                List.of(Workload.ofMeanPeriod(shop, shop.parameters().moves() == MoveCosting.WHOLE_BATCHES));
        SearchState state = new SearchState(shop, mean, tariff, seat(steady));
        Annealer.Schedule schedule =
                new Annealer.Schedule(Tune.of("h1", 0.1) * temperature, Tune.of("c1", 0.02) * temperature, 0, false);
        new Annealer(shop, state, random).run(schedule, budget, candidate -> {});
        return Tune.of("reseat", 1) > 0
                ? start.seat(fleet, state.ledger().layout())
                : state.ledger().layout();
    }

    /** Anneals from a temperature given as a share of what is at stake in one machine's place. */
    public Candidate anneal(Layout from, double heat, Budget budget) {
        SearchState state = new SearchState(shop, work, tariff, from);
        Annealer.Schedule schedule = new Annealer.Schedule(
                heat * temperature, Math.min(heat, Tune.of("c2", 0.002)) * temperature, Tune.of("partial", 0.5), true);
        return new Annealer(shop, state, random).run(schedule, budget, progress);
    }
}
