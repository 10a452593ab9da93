package io.cellwright.solver.search;

import java.util.List;

/**
 * The same shifts in each of a range of periods.
 *
 * @param anchor the period in the range that the move was made for, and that is tried first
 */
record Move(List<Shift> shifts, int first, int last, int anchor) {
    int length() {
        return last - first + 1;
    }

    boolean changesFleet() {
        return shifts.stream().anyMatch(Shift::changesFleet);
    }
}
