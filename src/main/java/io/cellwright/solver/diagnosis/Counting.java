package io.cellwright.solver.diagnosis;

import io.cellwright.solver.Infeasibility.Cause;
import io.cellwright.solver.shop.Shop;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The obstacles that counting proves. Each one alone rules out every plan. */
final class Counting {
    private final Shop shop;
    private final PinnedMachines pinned;
    private final Supply supply;
    private final List<List<Task>> tasks;
    private final List<HourShortages> hours;
    private final Needs[] needs;

    Counting(Shop shop) {
        this.shop = shop;
        pinned = new PinnedMachines(shop);
        supply = new ObtainableMachines(shop, pinned);
        tasks = periods().map(t -> Task.of(shop, t)).toList();
        hours = periods()
                .map(t -> new HourShortages(shop, supply, t, tasks.get(t)))
                .toList();
        needs = new Needs[shop.periods()];
        int[] pinnedFleet = byType(shop.rules()::pinnedFleet);
        for (int t = shop.periods() - 1; t >= 0; t--) {
            int period = t;
            needs[t] = new Needs(
                    tasks.get(t),
                    byType(m -> Math.max(pinnedFleet[m], heldAhead(period, m))),
                    byType(m -> supply.most(period, m)));
        }
    }

    boolean findsObstacle() {
        return plainCounts().anyMatch(count -> count.get().findAny().isPresent())
                || periods().anyMatch(t -> jointShortage(t).isPresent());
    }

    /** What follows from a clash of pinned machines is left out, and so is a joint shortage beside a plainer cause. */
    List<Cause> obstacles() {
        return Stream.<Supplier<Stream<Cause>>>of(
                        pinned::clashes,
                        () -> plainCounts().flatMap(Supplier::get),
                        () -> periods().flatMap(t -> jointShortage(t).stream()))
                .map(count -> count.get().toList())
                .filter(causes -> !causes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Stream<Supplier<Stream<Cause>>> plainCounts() {
        return Stream.of(
                pinned::clashes,
                new CellFilling(shop, pinned, supply)::clashes,
                () -> hours.stream().flatMap(HourShortages::ofSingleTypes),
                () -> periods().flatMap(t -> overdrawn(t, Stream.of(Quota.ofPlaces(shop)))),
                () -> periods().flatMap(t -> overdrawn(t, budgets(t))).limit(1),
                () -> periods()
                        .flatMap(t -> new Separation(shop, needs[t]).clash(t).stream())
                        .limit(1),
                () -> hours.stream().flatMap(HourShortages::ofGroups));
    }

    private Stream<Cause> overdrawn(int t, Stream<Quota> quotas) {
        return quotas.flatMap(quota -> new Bill(shop, needs[t], quota).overdrawn(t).stream());
    }

    private Optional<Cause> jointShortage(int t) {
        return Stream.concat(Stream.of(Quota.ofPlaces(shop)), budgets(t))
                .flatMap(quota -> hours.get(t).under(quota, needs[t]).stream())
                .findFirst();
    }

    private Stream<Quota> budgets(int t) {
        if (shop.instance().purchaseBudget() == null) {
            return Stream.empty();
        }
        BitSet useful = new BitSet();
        tasks.get(t).forEach(task -> Arrays.stream(task.types()).forEach(useful::set));
        IntStream.range(0, shop.types()).filter(m -> needs[t].least(m) > 0).forEach(useful::set);
        return Stream.concat(
                IntStream.of(0, t).distinct().mapToObj(from -> Quota.ofMoney(shop, supply, from, t)),
                Stream.of(Quota.ofPurchases(shop, t, useful)));
    }

    /** The machines that the next period needs and cannot buy. One that is taken off the floor is gone. */
    private int heldAhead(int t, int m) {
        return t + 1 == shop.periods()
                ? 0
                : needs[t + 1].least(m) - shop.rules().mostBought(t + 1, m);
    }

    private int[] byType(IntUnaryOperator value) {
        return IntStream.range(0, shop.types()).map(value).toArray();
    }

    private Stream<Integer> periods() {
        return IntStream.range(0, shop.periods()).boxed();
    }
}
