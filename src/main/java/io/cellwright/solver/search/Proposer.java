package io.cellwright.solver.search;

import io.cellwright.solver.routing.Router;
import io.cellwright.solver.routing.RoutingView;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import io.cellwright.solver.shop.Tune;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Draws moves. Most start from a step between cells that a part pays for, and try to bring its machines together. */
final class Proposer {
    private static final int OUTSIDE = Router.OUTSIDE;
    private static final double FLEET = Tune.of("fleet", 0.12);
    private static final double BLIND = Tune.of("blind", 0.15);
    private static final int RIVALS = (int) Tune.of("rivals", 2);
    private static final double THIRD = Tune.of("third", 0.25);
    private static final double PAIR = Tune.of("pair", 0.05);

    private final Shop shop;
    private final SearchState state;
    private final Ledger ledger;
    private final SplittableRandom random;
    private final Traffic[] traffic;
    private final List<Shift> shifts = new ArrayList<>();
    private int t;
    private RoutingView routing;
    int kind;

    Proposer(Shop shop, SearchState state, SplittableRandom random) {
        this.shop = shop;
        this.state = state;
        this.random = random;
        ledger = state.ledger();
        routing = state.routing(0);
        traffic = new Traffic[state.steady() ? 1 : shop.periods()];
        Arrays.setAll(traffic, r -> new Traffic(state.routing(r), state.room() + SearchState.SPARE_ROOM, shop.cells()));
    }

    void accepted(Move move) {
        for (int r = move.first(); r <= Math.min(move.last(), traffic.length - 1); r++) {
            traffic[r].age();
        }
    }

    /** A move, or null where this draw gave none. {@code partial} is the share that leaves some periods out. */
    @Nullable
    Move next(double partial, boolean fleet) {
        t = random.nextInt(traffic.length);
        routing = state.routing(t);
        shifts.clear();
        double draw = random.nextDouble();
        if (fleet && (draw < FLEET || ledger.machines(t) == 0)) {
            changeFleet();
        } else if (draw < FLEET + BLIND) {
            kind = 0;
            int machine = anyMachine();
            if (machine != OUTSIDE) {
                bring(routing.typeOf(machine), routing.cellOf(machine), random.nextInt(shop.cells()), fleet);
            }
        } else if (draw < FLEET + BLIND + 0.1 && traffic.length > 1) {
            kind = 1;
            return followNeighbour();
        } else {
            kind = 2;
            saveStep(fleet);
        }
        boolean whole = state.steady()
                || random.nextDouble()
                        >= (shifts.stream().anyMatch(Shift::changesFleet) ? Math.max(partial, 0.6) : partial);
        int last = shop.periods() - 1;
        return over(
                whole || random.nextInt(3) == 0 ? 0 : random.nextInt(3) == 0 ? random.nextInt(t + 1) : t,
                whole || random.nextInt(3) == 0 ? last : random.nextInt(3) == 0 ? random.nextInt(t, last + 1) : t);
    }

    private void saveStep(boolean fleet) {
        Workload work = routing.workload();
        for (int tries = 0; tries < 20 && work.size > 0; tries++) {
            int q = traffic[t].drawCommodity(random);
            int j = random.nextInt(work.operations(q));
            int beside = j + (random.nextBoolean() ? 1 : -1);
            if (beside < 0 || beside >= work.operations(q)) {
                continue;
            }
            int here = routing.cellOf(q, j);
            int there = routing.cellOf(q, beside);
            if (here != there) {
                int type = random.nextBoolean() ? routing.typeOf(q, j) : optionOf(q, j);
                int source = type == routing.typeOf(q, j) && random.nextBoolean() ? here : cellWith(type);
                bring(type, fleet && (source == OUTSIDE || random.nextInt(12) == 0) ? OUTSIDE : source, there, fleet);
                return;
            }
        }
    }

    private void changeFleet() {
        int machine = idleMachine();
        Workload work = routing.workload();
        int wanted = random.nextInt(shop.types());
        int cell = random.nextInt(shop.cells());
        if (work.size > 0 && random.nextInt(4) > 0) {
            int q = random.nextInt(work.size);
            for (int tries = 0; tries < 10 && routing.cellOf(q, 0) != OUTSIDE; tries++) {
                q = random.nextInt(work.size);
            }
            int j = random.nextInt(work.operations(q));
            wanted = optionOf(q, j);
            int near = routing.cellOf(q, j) == OUTSIDE
                    ? cellWith(optionOf(q, random.nextInt(work.operations(q))))
                    : routing.cellOf(q, j);
            cell = near == OUTSIDE ? cell : near;
            if (routing.cellOf(q, 0) == OUTSIDE && random.nextBoolean() && equip(q, cell)) {
                kind = 6;
                return;
            }
        }
        int scarce = scarceMachine();
        if (scarce != OUTSIDE && random.nextBoolean()) {
            wanted = routing.typeOf(scarce);
            cell = random.nextBoolean() ? routing.cellOf(scarce) : cell;
        }
        int choice = machine == OUTSIDE ? 0 : random.nextInt(3);
        kind = 3 + choice;
        if (choice > 0) {
            shifts.add(new Shift(routing.typeOf(machine), routing.cellOf(machine), OUTSIDE));
        }
        if (choice == 0) {
            bring(wanted, OUTSIDE, cell, true);
        } else if (choice == 1 && wanted != routing.typeOf(machine)) {
            boolean fits = ledger.size(t, cell) < shop.rules().maxCellSize();
            shifts.add(new Shift(wanted, OUTSIDE, fits && random.nextBoolean() ? cell : routing.cellOf(machine)));
        }
    }

    /** Adds all the types that a commodity lacks, since one of them alone would not let it be made. */
    private boolean equip(int q, int cell) {
        Workload work = routing.workload();
        int free = shop.rules().maxCellSize() - ledger.size(t, cell);
        int target = cell;
        for (int j = 0; j < work.operations(q) && shifts.size() < SearchState.SPARE_ROOM; j++) {
            int o = work.firstOperation[q] + j;
            boolean possible = Arrays.stream(work.optionType, work.firstOption[o], work.firstOption[o + 1])
                    .anyMatch(m -> ledger.fleet(t, m) > 0 || shifts.stream().anyMatch(shift -> shift.type() == m));
            if (!possible) {
                target = free-- > 0 ? target : cellWithRoom(target);
                shifts.add(new Shift(optionOf(q, j), OUTSIDE, target));
            }
        }
        return !shifts.isEmpty();
    }

    /** Makes two cells of a period more like they are in the period next to it. */
    private @Nullable Move followNeighbour() {
        int model = t == 0 || (t + 1 < shop.periods() && random.nextBoolean()) ? t + 1 : t - 1;
        Layout layout = ledger.layout();
        for (int tries = 0; tries < 20 && shifts.isEmpty(); tries++) {
            int machine = anyMachine();
            if (machine == OUTSIDE) {
                return null;
            }
            int type = routing.typeOf(machine);
            int from = routing.cellOf(machine);
            // Follows the chain of machines that stand elsewhere, until it ends in a free place.
            while (type >= 0 && shifts.size() < 4 && layout.count(t, from, type) > layout.count(model, from, type)) {
                int to = OUTSIDE;
                for (int c = 0, seen = 0; c < shop.cells(); c++) {
                    if (layout.count(t, c, type) < layout.count(model, c, type) && random.nextInt(++seen) == 0) {
                        to = c;
                    }
                }
                shifts.add(new Shift(type, from, to));
                type = -1;
                if (to != OUTSIDE
                        && to != shifts.get(0).from()
                        && ledger.size(t, to) >= shop.rules().maxCellSize()) {
                    for (int m = 0, seen = 0; m < shop.types(); m++) {
                        if (layout.count(t, to, m) > layout.count(model, to, m) && random.nextInt(++seen) == 0) {
                            type = m;
                        }
                    }
                    from = to;
                }
            }
        }
        int last = shop.periods() - 1;
        boolean far = random.nextBoolean();
        return over(model > t && far ? 0 : t, model < t && far ? last : t);
    }

    /** Brings a machine into a cell, and takes a loosely bound one out where the cell is full. */
    private void bring(int type, int from, int to, boolean fleet) {
        if (from == to || (from == OUTSIDE && !fleet)) {
            return;
        }
        shifts.add(new Shift(type, from, to));
        boolean full = ledger.size(t, to) >= shop.rules().maxCellSize();
        boolean needed = from != OUTSIDE && ledger.size(t, from) <= shop.rules().minCellSize();
        if (full || needed || random.nextInt(5) == 0) {
            evict(type, from, to, fleet, needed);
        }
    }

    private void evict(int type, int from, int to, boolean fleet, boolean needed) {
        int leaver = OUTSIDE;
        for (int n = 0; n < RIVALS; n++) {
            int rival = machineIn(to);
            if (rival != OUTSIDE
                    && routing.typeOf(rival) != type
                    && (leaver == OUTSIDE || traffic[t].pull(rival, from) > traffic[t].pull(leaver, from))) {
                leaver = rival;
            }
        }
        if (leaver != OUTSIDE) {
            int home = needed || (from != OUTSIDE && random.nextDouble() > THIRD)
                    ? from
                    : traffic[t].drawCell(leaver, random);
            if (home != from
                    && (home == to || ledger.size(t, home) >= shop.rules().maxCellSize())) {
                int third = home == to || from == OUTSIDE ? OUTSIDE : machineIn(home);
                if (third != OUTSIDE && random.nextDouble() < 4 * PAIR) {
                    shifts.add(new Shift(routing.typeOf(third), home, from));
                } else {
                    home = cellWithRoom(to);
                }
            }
            if (fleet && (home == to || random.nextInt(from == OUTSIDE ? 2 : 20) == 0)) {
                home = OUTSIDE;
            }
            shifts.add(new Shift(routing.typeOf(leaver), to, home == to ? from : home));
        }
    }

    /** The shifts over as much of a range around the anchor as they fit. */
    private @Nullable Move over(int from, int to) {
        if (shifts.isEmpty() || !fits(t)) {
            return null;
        }
        int first = t;
        int last = t;
        while (first > from && (state.steady() || fits(first - 1))) {
            first--;
        }
        while (last < to && (state.steady() || fits(last + 1))) {
            last++;
        }
        return new Move(List.copyOf(shifts), first, last, t);
    }

    private boolean fits(int period) {
        int added = 0;
        for (Shift shift : shifts) {
            int taken = 0;
            int growth = 0;
            for (Shift other : shifts) {
                taken += other.type() == shift.type() && other.from() == shift.from() ? 1 : 0;
                growth += (other.to() == shift.to() ? 1 : 0) - (other.from() == shift.to() ? 1 : 0);
            }
            boolean missing =
                    shift.from() != OUTSIDE && ledger.layout().count(period, shift.from(), shift.type()) < taken;
            boolean overfull = shift.to() != OUTSIDE
                    && growth > 0
                    && ledger.size(period, shift.to()) + growth > shop.rules().maxCellSize();
            if (missing || overfull || shift.from() == shift.to()) {
                return false;
            }
            added += (shift.from() == OUTSIDE ? 1 : 0) - (shift.to() == OUTSIDE ? 1 : 0);
        }
        return ledger.machines(period) + added <= state.room();
    }

    private int optionOf(int q, int j) {
        Workload work = routing.workload();
        int o = work.firstOperation[q] + j;
        return work.optionType[random.nextInt(work.firstOption[o], work.firstOption[o + 1])];
    }

    private int cellWith(int type) {
        int skip = ledger.fleet(t, type) == 0 ? -1 : random.nextInt(ledger.fleet(t, type));
        for (int c = 0; c < shop.cells() && skip >= 0; c++) {
            skip -= ledger.layout().count(t, c, type);
            if (skip < 0) {
                return c;
            }
        }
        return OUTSIDE;
    }

    /** Another cell with a free place, or the given one where there is none. */
    private int cellWithRoom(int except) {
        int chosen = except;
        for (int c = 0, seen = 0; c < shop.cells(); c++) {
            if (c != except && ledger.size(t, c) < shop.rules().maxCellSize() && random.nextInt(++seen) == 0) {
                chosen = c;
            }
        }
        return chosen;
    }

    private int machineIn(int cell) {
        int skip = ledger.size(t, cell) == 0 ? -1 : random.nextInt(ledger.size(t, cell));
        for (int i = 0; skip >= 0; i++) {
            if (routing.cellOf(i) == cell && skip-- == 0) {
                return i;
            }
        }
        return OUTSIDE;
    }

    private int anyMachine() {
        while (ledger.machines(t) > 0) {
            int i = random.nextInt(routing.machineNumbers());
            if (routing.cellOf(i) != OUTSIDE) {
                return i;
            }
        }
        return OUTSIDE;
    }

    private int idleMachine() {
        int best = anyMachine();
        for (int n = random.nextInt(6); n > 0 && best != OUTSIDE; n--) {
            int rival = anyMachine();
            best = routing.load(rival) < routing.load(best) ? rival : best;
        }
        return best;
    }

    private int scarceMachine() {
        int best = anyMachine();
        for (int n = random.nextInt(12); n > 0 && best != OUTSIDE; n--) {
            int rival = anyMachine();
            best = routing.scarcity(rival) > routing.scarcity(best) ? rival : best;
        }
        return best;
    }
}
