package io.cellwright.analysis.changes;

import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Machines of one type in a cell.
 *
 * @param differs whether the layout that this one is set against lacks these machines there
 */
public record SiteContents(int cell, String machine, int count, boolean differs) {

    /** A layout's machines by cell, in the order of the shop's types. A type has two rows where only some differ. */
    public static Map<Integer, List<SiteContents>> byCell(
            Instance instance, List<Placement> layout, List<Placement> other) {
        MachineCounts here = new MachineCounts(layout);
        MachineCounts there = new MachineCounts(other);
        List<SiteContents> rows = new ArrayList<>();
        for (Machine machine : instance.machines()) {
            here.byCell(machine.id()).forEach((cell, count) -> {
                int inBoth = Math.min(count, there.byCell(machine.id()).getOrDefault(cell, 0));
                rows.add(new SiteContents(cell, machine.id(), inBoth, false));
                rows.add(new SiteContents(cell, machine.id(), count - inBoth, true));
            });
        }
        return rows.stream().filter(row -> row.count() > 0).collect(Collectors.groupingBy(SiteContents::cell));
    }

    /** "Lathe", or "2× Lathe". */
    public String label() {
        return count == 1 ? machine : count + "× " + machine;
    }
}
