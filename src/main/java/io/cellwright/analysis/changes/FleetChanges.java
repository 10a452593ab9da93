package io.cellwright.analysis.changes;

import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What is bought, moved, installed and retired at the start of a period. The costs add up to the evaluator's. */
public final class FleetChanges {

    private final List<MachineChange> bought = new ArrayList<>();
    private final List<MachineChange> moved = new ArrayList<>();
    private final List<MachineChange> installed = new ArrayList<>();
    private final List<MachineChange> retired = new ArrayList<>();

    public FleetChanges(SolvedPlan solved, int period) {
        this(
                solved.instance(),
                period,
                period == 0
                        ? solved.instance().initialPlacements()
                        : solved.plan().layouts().get(period - 1),
                solved.plan().layouts().get(period));
    }

    FleetChanges(Instance instance, int period, List<Placement> from, List<Placement> to) {
        MachineCounts before = new MachineCounts(from);
        MachineCounts now = new MachineCounts(to);
        boolean free = period == 0 && instance.freeFirstPeriod();
        for (Machine machine : instance.machines()) {
            book(
                    machine.id(),
                    FleetDifference.between(before, now, machine.id()),
                    period == 0 ? Math.max(0, instance.owned(machine) - before.fleet(machine.id())) : 0,
                    free ? 0 : machine.purchaseCost().get(period),
                    free ? 0 : machine.relocationCost() / 2);
        }
    }

    /** @param stock machines that are owned but stand in no cell; they are used before any is bought */
    private void book(String machine, FleetDifference difference, int stock, double price, double halfMove) {
        for (FleetDifference.Move move : difference.moved()) {
            moved.add(new MachineChange(machine, move.count(), move.from(), move.to(), 0, 2 * halfMove * move.count()));
        }
        for (Placement row : difference.removed()) {
            retired.add(new MachineChange(machine, row.count(), row.cell(), null, 0, halfMove * row.count()));
        }
        int spare = stock;
        for (Placement row : difference.added()) {
            int owned = Math.min(spare, row.count());
            int fresh = row.count() - owned;
            spare -= owned;
            if (owned > 0) {
                installed.add(new MachineChange(machine, owned, null, row.cell(), 0, halfMove * owned));
            }
            if (fresh > 0) {
                bought.add(new MachineChange(machine, fresh, null, row.cell(), price * fresh, halfMove * fresh));
            }
        }
        if (spare > 0) {
            retired.add(new MachineChange(machine, spare, null, null, 0, 0));
        }
    }

    public List<MachineChange> bought() {
        return List.copyOf(bought);
    }

    public List<MachineChange> moved() {
        return List.copyOf(moved);
    }

    public List<MachineChange> installed() {
        return List.copyOf(installed);
    }

    public List<MachineChange> retired() {
        return List.copyOf(retired);
    }

    /** All but the retirement of machines that never stood in a cell. */
    List<MachineChange> onTheFloor() {
        return Stream.of(retired, moved, installed, bought)
                .flatMap(List::stream)
                .filter(change -> change.fromCell() != null || change.toCell() != null)
                .toList();
    }
}
