package io.cellwright.solver.diagnosis;

import io.cellwright.model.CapacityView;
import io.cellwright.model.InitialPlacement;
import io.cellwright.model.Instance;
import io.cellwright.solver.shop.FloorRules;
import io.cellwright.solver.shop.Product;
import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a planner can change, apart from α, to make a plan possible. */
final class Levers {
    /** More machines or cells than this are no remedy, and would make the checks slow. */
    private static final int MOST_ADDED = 2_000;

    private static final int MOST_CELLS_ADDED = 20;

    private final Shop shop;
    private final FloorRules rules;
    private final Instance instance;

    /** Machines enough for any period's tasks on their slowest options, for the pinned ones and for full cells. */
    private final int plenty;

    Levers(Shop shop) {
        this.shop = shop;
        rules = shop.rules();
        instance = shop.instance();
        double work = IntStream.range(0, shop.periods())
                .mapToDouble(t -> Task.of(shop, t).stream()
                        .mapToDouble(task -> Arrays.stream(task.loads()).max().orElseThrow())
                        .sum())
                .max()
                .orElseThrow();
        double floor = IntStream.range(0, shop.types()).map(rules::pinnedFleet).sum()
                + (double) shop.cells() * rules.minCellSize();
        plenty = (int) Math.min(MOST_ADDED, work + shop.types() + floor);
    }

    /** The rules of the floor that this shop has. */
    List<Lever> ofTheFloor() {
        return present(purchases(), pins(), separations(), minCellSize(), maxCellSize());
    }

    /** More cells need more machines where there is a minimum size, so this is not joined with the others. */
    Lever cells() {
        int most = rules.minCellSize() > 0 ? 1 : MOST_CELLS_ADDED;
        return numeric("cells", "raise", shop.cells(), 1, most, Variant::cells);
    }

    /** The levers that lighten the work. */
    List<Lever> ofTheWork() {
        return present(subcontracting(), capacityView());
    }

    /** The parts with the least work come first, so that few are named. */
    private Lever subcontracting() {
        double[] work = shop.products().stream().mapToDouble(this::work).toArray();
        return new Lever(
                "the parts without a subcontractCost",
                "give every part a subcontractCost",
                IntStream.range(0, work.length)
                        .filter(p -> !shop.products().get(p).canBeSubcontracted() && work[p] > 0)
                        .boxed()
                        .sorted(Comparator.comparingDouble(p -> work[p]))
                        .map(p -> Concession.whole(
                                "give a subcontractCost to",
                                instance.parts().get(p).id(),
                                variant -> variant.subcontract(p)))
                        .toList());
    }

    private double work(Product product) {
        long peak = IntStream.range(0, shop.periods())
                .mapToLong(product::least)
                .max()
                .orElseThrow();
        return peak
                * IntStream.range(0, product.operations())
                        .mapToDouble(j -> product.hours(j, 0))
                        .sum();
    }

    private Lever capacityView() {
        Concession optimistic =
                Concession.whole("set", "capacity to OPTIMISTIC", variant -> variant.capacity(CapacityView.OPTIMISTIC));
        boolean cautious = shop.parameters().capacity() == CapacityView.CAUTIOUS;
        return new Lever(
                "the CAUTIOUS capacity", "set capacity to OPTIMISTIC", cautious ? List.of(optimistic) : List.of());
    }

    /** Early periods come first, so that a machine is bought as late as it can be. */
    private Lever purchases() {
        List<Concession> concessions = new ArrayList<>();
        for (int t = instance.freeFirstPeriod() ? 1 : 0; t < shop.periods(); t++) {
            if (Double.isFinite(rules.budget(t))) {
                concessions.add(budget(t));
            }
            for (int m = 0; m < shop.types(); m++) {
                if (rules.purchaseLimit(t, m) < plenty) {
                    concessions.add(purchaseLimit(t, m));
                }
            }
        }
        return new Lever("the limits on purchases", "drop every purchaseLimit and purchaseBudget", concessions);
    }

    private Concession purchaseLimit(int t, int m) {
        int limit = rules.purchaseLimit(t, m);
        return new Concession(
                "raise the purchaseLimit",
                steps -> "of %s in period %s from %d to %d"
                        .formatted(shop.machine(m).id(), Words.period(shop, t), limit, limit + steps),
                plenty,
                (variant, steps) -> variant.purchaseLimit(t, m, limit + steps));
    }

    /** It goes up in round steps of about a thousandth of the dearest machine. */
    private Concession budget(int t) {
        double dearest = IntStream.range(0, shop.types())
                .mapToDouble(m -> rules.price(t, m))
                .reduce(1, Math::max);
        double step = Math.pow(10, Math.floor(Math.log10(dearest)) - 2);
        IntToDoubleFunction raised = steps -> (Math.floor(rules.budget(t) / step) + steps) * step;
        return new Concession(
                "raise the purchaseBudget",
                steps -> "of period %s from %s to %s"
                        .formatted(
                                Words.period(shop, t),
                                Words.number(rules.budget(t)),
                                Words.number(raised.applyAsDouble(steps))),
                (int) Math.ceil(plenty * dearest / step),
                (variant, steps) -> variant.budget(t, raised.applyAsDouble(steps)));
    }

    private Lever pins() {
        List<InitialPlacement> rows = instance.initialLayout();
        return new Lever(
                "the pinned machines",
                "unpin all machines",
                IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).pinned())
                        .mapToObj(row -> Concession.whole(
                                "unpin",
                                rows.get(row).machine() + " in cell "
                                        + rows.get(row).cell(),
                                variant -> variant.unpin(row)))
                        .toList());
    }

    private Lever separations() {
        return new Lever(
                "keepApart",
                "drop keepApart",
                instance.keepApart().stream()
                        .distinct()
                        .map(pair -> Concession.whole(
                                "drop from keepApart",
                                "the pair (" + pair.first() + ", " + pair.second() + ")",
                                variant -> variant.allowTogether(pair)))
                        .toList());
    }

    private Lever minCellSize() {
        return numeric("minCellSize", "lower", rules.minCellSize(), -1, rules.minCellSize(), Variant::minCellSize);
    }

    private Lever maxCellSize() {
        return numeric("maxCellSize", "raise", rules.maxCellSize(), 1, plenty, Variant::maxCellSize);
    }

    private static Lever numeric(
            String field, String verb, int value, int step, int most, ObjIntConsumer<Variant> set) {
        Concession concession = new Concession(
                verb + " " + field,
                steps -> "from %d to %d".formatted(value, value + step * steps),
                most,
                (variant, steps) -> set.accept(variant, value + step * steps));
        return new Lever(
                field + " = " + value,
                "%s %s to %d".formatted(verb, field, value + step * most),
                most > 0 ? List.of(concession) : List.of());
    }

    private static List<Lever> present(Lever... levers) {
        return Stream.of(levers).filter(lever -> !lever.concessions().isEmpty()).toList();
    }
}
