package io.cellwright.solver.search;

import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.routing.Router;

/** One machine of a type goes from one cell to another. Either may be {@link Router#OUTSIDE}. */
public record MachineShift(int type, int from, int to) {
    /** Makes the shift so many times in a period. −1 takes it back. */
    public void apply(Layout layout, int t, int times) {
        if (from != Router.OUTSIDE) {
            layout.add(t, from, type, -times);
        }
        if (to != Router.OUTSIDE) {
            layout.add(t, to, type, times);
        }
    }

    boolean changesFleet() {
        return from == Router.OUTSIDE || to == Router.OUTSIDE;
    }
}
