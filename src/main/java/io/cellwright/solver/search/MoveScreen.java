package io.cellwright.solver.search;

import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.problem.TripLengths;
import io.cellwright.solver.routing.PlacementCosts;
import io.cellwright.solver.routing.Router;
import io.cellwright.solver.routing.RoutingView;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns down hopeless relocations from tables, in a small part of the time that an estimate takes. It adds up what each
 * machine of a move would change alone, and corrects that for the legs between those machines.
 */
final class MoveScreen {
    private static final int MOST_SHIFTS = 4;

    /** The moves after which a table is filled anew. */
    private static final int LIFETIME = 6;

    /** Legs between two machines that pass each other may be rerouted, so only this share of their cost counts. */
    private static final double LASTING = 0.4;

    private final SearchState state;
    private final LayoutState floor;
    private final TripLengths lengths;
    private final boolean applies;
    private final @Nullable Tables[] periods;
    private final int[] machines = new int[MOST_SHIFTS];
    /** By two shifts: how many more trips a leg between their machines takes than the two alone would add. */
    private final double[][] interaction = new double[MOST_SHIFTS][MOST_SHIFTS];

    private static final class Tables {
        final RoutingView routing;
        final PlacementCosts placements;
        final float[][] legs;
        int age = LIFETIME;
        int staleUses;

        Tables(Router router, int room) {
            routing = router.view();
            placements = router.placementCosts();
            legs = new float[room][room];
        }

        /** Where few moves are made, an old table would bar the same ones for long. So it also wears out by use. */
        void refreshIfOld() {
            if (age >= LIFETIME || (age > 0 && ++staleUses > routing.commodities().size)) {
                placements.refresh();
                Arrays.stream(legs).forEach(row -> Arrays.fill(row, 0));
                routing.addLegs(legs);
                age = 0;
                staleUses = 0;
            }
        }
    }

    MoveScreen(Problem problem, SearchState state) {
        this.state = state;
        floor = state.floor();
        lengths = problem.tripLengths();
        // The tables do not see how a move changes the imbalance.
        applies = !state.coefficients().imbalanceMatters();
        periods = new Tables[state.steady() ? 1 : problem.periods()];
    }

    void made(Move move) {
        for (int t = move.first(); t <= Math.min(move.last(), periods.length - 1); t++) {
            Tables tables = periods[t];
            if (tables != null) {
                tables.age += move.changesFleet() ? LIFETIME : 1;
            }
        }
    }

    /** Whether the move seems to cost more than the limit over each of its ranges. It overlooks any rule that it mends. */
    boolean rejects(Move move, double limit) {
        return applies && move.shifts().size() <= MOST_SHIFTS && !move.changesFleet() && leastCost(move) > limit;
    }

    private double leastCost(Move move) {
        List<MachineShift> shifts = move.shifts();
        for (int a = 0; a < shifts.size(); a++) {
            for (int b = 0; b <= a; b++) {
                interaction[a][b] = interaction(shifts.get(a), shifts.get(b)) / (a == b ? 2 : 1);
            }
        }
        if (state.steady()) {
            return floor.costOfBeginning(shifts, 0) + move.length() * change(shifts, 0);
        }
        int anchor = move.anchor();
        double earlier = floor.costOfBeginning(shifts, anchor);
        double sum = 0;
        for (int t = anchor - 1; t >= move.first(); t--) {
            sum += change(shifts, t);
            earlier = Math.min(earlier, sum + floor.costOfBeginning(shifts, t));
        }
        double later = floor.costOfEnding(shifts, anchor);
        sum = 0;
        for (int t = anchor + 1; t <= move.last(); t++) {
            sum += change(shifts, t);
            later = Math.min(later, sum + floor.costOfEnding(shifts, t));
        }
        return earlier + change(shifts, anchor) + later;
    }

    private double interaction(MachineShift one, MachineShift other) {
        double more = length(one.to(), other.to())
                + length(one.from(), other.from())
                - length(one.to(), other.from())
                - length(one.from(), other.to());
        return more > 0 ? LASTING * more : more;
    }

    /** In mean trips. */
    private double length(int from, int to) {
        if (from == to) {
            return 0;
        }
        return lengths.hasDistances() ? lengths.distance(from, to) / lengths.mean() : 1;
    }

    private double change(List<MachineShift> shifts, int t) {
        Tables tables = periods[t];
        if (tables == null) {
            tables = new Tables(state.router(t), state.instances());
            periods[t] = tables;
        }
        tables.refreshIfOld();
        double change = 0;
        for (int a = 0; a < shifts.size(); a++) {
            MachineShift shift = shifts.get(a);
            int machine = tables.routing.leastBusy(shift.type(), shift.from());
            machines[a] = machine;
            change += tables.placements.relocating(machine, shift.from(), shift.to());
            for (int b = 0; b <= a; b++) {
                change += interaction[a][b] * (tables.legs[machine][machines[b]] + tables.legs[machines[b]][machine]);
            }
        }
        return change;
    }
}
