package io.cellwright.solver.diagnosis;

import io.cellwright.solver.Infeasibility.Cause;
import io.cellwright.solver.Infeasibility.Kind;
import io.cellwright.solver.shop.Shop;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The machine types, and groups of alternative types, that lack hours in one period. */
final class HourShortages {
    /** A group is worth naming where it lacks this many times what its members lack on their own. */
    private static final double MORE = 1.001;

    private final Shop shop;
    private final Supply supply;
    private final int t;
    private final List<Task> tasks;
    private final int[] most;
    private final double[] soleLoad;

    HourShortages(Shop shop, Supply supply, int t, List<Task> tasks) {
        this.shop = shop;
        this.supply = supply;
        this.t = t;
        this.tasks = tasks;
        most = IntStream.range(0, shop.types()).map(m -> supply.most(t, m)).toArray();
        soleLoad = new double[shop.types()];
        tasks.stream()
                .filter(task -> task.types().length == 1)
                .forEach(task -> soleLoad[task.types()[0]] += task.loads()[0]);
    }

    Stream<Cause> ofSingleTypes() {
        return IntStream.range(0, shop.types()).filter(m -> lackAlone(m) > 0).mapToObj(this::single);
    }

    Stream<Cause> ofGroups() {
        Sharing sharing = new Sharing(tasks, Fleets.upTo(most));
        return linked(sharing.overloaded()).stream()
                .filter(types -> missing(sharing, types)
                        > MORE * types.stream().mapToDouble(this::lackAlone).sum())
                .filter(sharing::provesTooFew)
                .map(types -> group(sharing, types));
    }

    /** Where each type could have enough, but not all of them together. */
    Optional<Cause> under(Quota quota, Needs needs) {
        Sharing sharing = new Sharing(tasks, Fleets.within(quota, needs));
        BitSet types = sharing.overloaded();
        if (!sharing.provesTooFew(types)) {
            return Optional.empty();
        }
        double missing = missing(sharing, types);
        String detail =
                ("In period %s, the work that cannot be subcontracted needs more machines than there can be: %s."
                                + " With the machines and the work shared out evenly, about %s are still missing on %s.")
                        .formatted(
                                Words.period(shop, t),
                                quota.rule(),
                                Words.counted(Math.ceil(missing), "hour"),
                                Words.machines(shop, types.stream(), "and"));
        return Optional.of(cause(types, missing, detail));
    }

    private double lackAlone(int m) {
        return soleLoad[m] * Task.FORGIVEN > most[m] ? (soleLoad[m] - most[m]) * shop.capacity(m) : 0;
    }

    private double missing(Sharing sharing, BitSet types) {
        return types.stream()
                .mapToDouble(m -> sharing.overload(m) * shop.capacity(m))
                .sum();
    }

    private Cause single(int m) {
        BitSet types = new BitSet();
        types.set(m);
        String given = most[m] == 0
                ? "There can be no such machine"
                : "With %s of %s it has %s"
                        .formatted(
                                Words.counted(most[m], "machine"),
                                Words.counted(shop.capacity(m), "hour"),
                                Words.number(most[m] * shop.capacity(m)));
        String detail = ("In period %s, %s lacks %s. It needs %s for work on %s that can go neither to another type nor"
                        + " to a subcontractor. %s: %s.")
                .formatted(
                        Words.period(shop, t),
                        shop.machine(m).id(),
                        Words.counted(lackAlone(m), "hour"),
                        Words.counted(soleLoad[m] * shop.capacity(m), "hour"),
                        parts(types),
                        given,
                        supply.reason(t, m));
        return cause(types, lackAlone(m), detail);
    }

    private Cause group(Sharing sharing, BitSet types) {
        double missing = missing(sharing, types);
        double given =
                types.stream().mapToDouble(m -> most[m] * shop.capacity(m)).sum();
        List<String> reasons = types.stream().mapToObj(m -> supply.reason(t, m)).toList();
        String detail = ("In period %s, %s together lack %s in all. Shared out evenly, they need %s for work on %s that"
                        + " can go neither to another type nor to a subcontractor. They have %s%s.")
                .formatted(
                        Words.period(shop, t),
                        Words.machines(shop, types.stream(), "and"),
                        Words.counted(missing, "hour"),
                        Words.counted(given + missing, "hour"),
                        parts(types),
                        Words.number(given),
                        Words.namesAll(reasons) ? ": " + String.join("; ", reasons) : "");
        return cause(types, missing, detail);
    }

    private Cause cause(BitSet types, double missing, String detail) {
        String machine =
                types.cardinality() == 1 ? shop.machine(types.nextSetBit(0)).id() : null;
        double hours = new BigDecimal(missing, new MathContext(8)).doubleValue();
        return new Cause(Kind.CAPACITY, Words.period(shop, t), machine, hours, detail);
    }

    private String parts(BitSet types) {
        List<String> ids = shop.products().stream()
                .filter(product -> !product.canBeSubcontracted() && product.least(t) > 0)
                .filter(product -> IntStream.range(0, product.operations())
                        .anyMatch(j ->
                                IntStream.range(0, product.options(j)).allMatch(k -> types.get(product.type(j, k)))))
                .map(product -> product.part().id())
                .toList();
        return Words.namesAll(ids) ? Words.joined(ids, "and") : Words.counted(ids.size(), "part");
    }

    /** Splits types into groups of two or more, so that no task is confined to types of several groups. */
    private List<BitSet> linked(BitSet types) {
        List<BitSet> groups = new ArrayList<>();
        for (Task task : tasks) {
            if (task.types().length > 1 && Arrays.stream(task.types()).allMatch(types::get)) {
                BitSet joined = Arrays.stream(task.types()).collect(BitSet::new, BitSet::set, BitSet::or);
                groups.stream().filter(joined::intersects).toList().forEach(joined::or);
                groups.removeIf(joined::intersects);
                groups.add(joined);
            }
        }
        return groups;
    }
}
