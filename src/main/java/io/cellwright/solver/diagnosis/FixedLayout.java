package io.cellwright.solver.diagnosis;

import io.cellwright.model.Evaluator;
import io.cellwright.solver.Infeasibility.Cause;
import io.cellwright.solver.routing.ExactRouting;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A layout that the planner has fixed, as a supply of machines. */
record FixedLayout(Shop shop, Layout layout) implements Supply {

    @Override
    public int most(int t, int m) {
        return layout.fleet(t, m);
    }

    @Override
    public String reason(int t, int m) {
        return "the fixed layout has %d of %s"
                .formatted(most(t, m), shop.machine(m).id());
    }

    Stream<Cause> shortages(Shop variant) {
        return IntStream.range(0, shop.periods())
                .mapToObj(t -> new HourShortages(variant, this, t, Task.of(variant, t)))
                .flatMap(hours -> Stream.concat(hours.ofSingleTypes(), hours.ofGroups()));
    }

    boolean carries(Shop variant) {
        return new ExactRouting(variant, Workload.ofAllPeriods(variant, false))
                .plan(layout)
                .filter(plan -> Evaluator.evaluate(variant.instance(), variant.parameters(), plan)
                        .feasible())
                .isPresent();
    }

    /** An instruction to add machines, if the rules let them be added and a plan then exists. */
    Optional<String> addition(Deadline deadline) {
        Layout larger = layout.copy();
        List<String> added = new ArrayList<>();
        for (int t = 0; t < shop.periods(); t++) {
            int[] extra = extraMachines(t, deadline);
            for (int m = 0; m < shop.types(); m++) {
                if (extra[m] > 0) {
                    OptionalInt cell = cellWithRoom(larger, t, m, extra[m]);
                    if (cell.isEmpty()) {
                        return Optional.empty();
                    }
                    larger.add(t, cell.getAsInt(), m, extra[m]);
                    added.add("%d × %s to cell %d in period %s"
                            .formatted(extra[m], shop.machine(m).id(), cell.getAsInt() + 1, Words.period(shop, t)));
                }
            }
        }
        return !deadline.passed()
                        && !added.isEmpty()
                        && Words.namesAll(added)
                        && new FixedLayout(shop, larger).carries(shop)
                ? Optional.of("add " + Words.joined(added, "and"))
                : Optional.empty();
    }

    /** Adds to the most overloaded type and shares the work out again, since one machine may relieve several types. */
    private int[] extraMachines(int t, Deadline deadline) {
        List<Task> tasks = Task.of(shop, t);
        int[] extra = new int[shop.types()];
        for (int round = 0; round < 2 * shop.types() && !deadline.passed(); round++) {
            int[] fleet = IntStream.range(0, extra.length)
                    .map(m -> most(t, m) + extra[m])
                    .toArray();
            Sharing sharing = new Sharing(tasks, Fleets.upTo(fleet));
            Optional<Integer> worst =
                    sharing.overloaded().stream().boxed().max(Comparator.comparingDouble(sharing::overload));
            if (worst.isEmpty() || sharing.overload(worst.get()) > shop.rules().places()) {
                break;
            }
            extra[worst.get()] += (int) Math.ceil(sharing.overload(worst.get()));
        }
        return extra;
    }

    private OptionalInt cellWithRoom(Layout larger, int t, int m, int count) {
        return IntStream.range(0, shop.cells())
                .filter(c -> larger.size(t, c) + count <= shop.rules().maxCellSize())
                .filter(c -> Arrays.stream(shop.rules().apartFrom(m)).allMatch(other -> larger.count(t, c, other) == 0))
                .reduce((a, b) -> larger.count(t, b, m) > larger.count(t, a, m) ? b : a);
    }
}
