package io.cellwright.analysis.comparison;

import io.cellwright.analysis.changes.FleetDifference;
import io.cellwright.analysis.changes.MachineCounts;
import io.cellwright.model.Placement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the layouts of two plans differ in one period.
 *
 * @param elsewhere machines that both plans have, in different cells
 */
public record PeriodDifference(
        String period, List<Elsewhere> elsewhere, List<Placement> onlyInFirst, List<Placement> onlyInSecond) {

    /** Machines that stand in one cell in the first plan, and in another in the second. */
    public record Elsewhere(String machine, int count, int firstCell, int secondCell) {}

    static PeriodDifference of(String period, MachineCounts first, MachineCounts second) {
        List<Elsewhere> elsewhere = new ArrayList<>();
        List<Placement> onlyInFirst = new ArrayList<>();
        List<Placement> onlyInSecond = new ArrayList<>();
        Set<String> machines = new LinkedHashSet<>(first.machines());
        machines.addAll(second.machines());
        for (String machine : machines) {
            FleetDifference difference = FleetDifference.between(first, second, machine);
            difference
                    .moved()
                    .forEach(move -> elsewhere.add(new Elsewhere(machine, move.count(), move.from(), move.to())));
            onlyInFirst.addAll(difference.removed());
            onlyInSecond.addAll(difference.added());
        }
        return new PeriodDifference(
                period, List.copyOf(elsewhere), List.copyOf(onlyInFirst), List.copyOf(onlyInSecond));
    }

    /** The machines that stand elsewhere or in one plan only. */
    public int differingMachines() {
        return elsewhere.stream().mapToInt(Elsewhere::count).sum()
                + Stream.concat(onlyInFirst.stream(), onlyInSecond.stream())
                        .mapToInt(Placement::count)
                        .sum();
    }
}
