package io.cellwright.solver.rollout;

import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.routing.Router;

/** One machine that goes from one cell to another. Either may be {@link Router#OUTSIDE}. All are numbered from 0. */
record Relocation(int type, int from, int to) {

    void apply(Layout floor, int times) {
        if (from != Router.OUTSIDE) {
            floor.add(0, from, type, -times);
        }
        if (to != Router.OUTSIDE) {
            floor.add(0, to, type, times);
        }
    }
}
