package io.cellwright.analysis.changes;

import io.cellwright.model.Placement;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * How the machines of one type differ between two layouts. A machine that is missing in one cell and extra in another
 * counts as moved, so at least one of {@code removed} and {@code added} is empty.
 */
public record FleetDifference(List<Move> moved, List<Placement> removed, List<Placement> added) {

    public record Move(int from, int to, int count) {}

    public static FleetDifference between(MachineCounts before, MachineCounts after, String machine) {
        Deque<Placement> out = before.beyond(after, machine);
        Deque<Placement> in = after.beyond(before, machine);
        List<Move> moved = new ArrayList<>();
        while (!out.isEmpty() && !in.isEmpty()) {
            int count = Math.min(out.getFirst().count(), in.getFirst().count());
            moved.add(new Move(take(out, count), take(in, count), count));
        }
        return new FleetDifference(moved, List.copyOf(out), List.copyOf(in));
    }

    /** Takes machines off the first row, and returns its cell. */
    private static int take(Deque<Placement> rows, int count) {
        Placement row = rows.removeFirst();
        if (row.count() > count) {
            rows.addFirst(new Placement(row.cell(), row.machine(), row.count() - count));
        }
        return row.cell();
    }
}
