package io.cellwright.solver.search;

import static io.cellwright.solver.routing.Router.OUTSIDE;

import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Draws moves: shifts that suit one period, with the widest range of periods that they fit. */
final class Proposer {
    /** Shares of the draws that leave the fleet alone. The rest save a step between cells. */
    private static final double BLIND = 0.2;

    private static final double FOLLOW = 0.05;
    private static final double RENUMBER = 0.01;
    private static final int LONGEST_CHAIN = 4;

    private final Shop shop;
    private final SearchState state;
    private final Ledger ledger;
    private final Fleet leastFleet;
    private final SplittableRandom random;
    private final List<Period> periods;

    private record Period(Picker pick, PlacementMoves placement, FleetMoves fleet) {}

    Proposer(Shop shop, SearchState state, Fleet leastFleet, SplittableRandom random) {
        this.shop = shop;
        this.state = state;
        this.leastFleet = leastFleet;
        this.random = random;
        ledger = state.ledger();
        periods = IntStream.range(0, state.steady() ? 1 : shop.periods())
                .mapToObj(t -> new Picker(shop, state, t, random))
                .map(pick -> new Period(pick, new PlacementMoves(pick), new FleetMoves(pick, new PlacementMoves(pick))))
                .toList();
    }

    void accepted(Move move) {
        for (int t = move.first(); t <= Math.min(move.last(), periods.size() - 1); t++) {
            periods.get(t).pick().traffic.age();
        }
    }

    /** A move, or null where this draw gave none. So large a share of the draws is aimed at the fleet. */
    @Nullable
    Move next(double fleetShare) {
        int t = random.nextInt(periods.size());
        List<Shift> shifts = shifts(periods.get(t), fleetShare);
        if (shifts.isEmpty() || !fits(shifts, t)) {
            return null;
        }
        int first = t;
        int last = t;
        while (first > 0 && fits(shifts, first - 1)) {
            first--;
        }
        while (last + 1 < shop.periods() && (state.steady() || fits(shifts, last + 1))) {
            last++;
        }
        return new Move(shifts, first, last, t);
    }

    private List<Shift> shifts(Period period, double fleetShare) {
        boolean fleet = fleetShare > 0;
        double draw = random.nextDouble();
        if (ledger.machines(period.pick().period) == 0 || random.nextDouble() < fleetShare) {
            return period.fleet().next();
        }
        if (draw < BLIND) {
            return period.placement().blind(fleet);
        }
        if (draw < BLIND + FOLLOW && periods.size() > 1) {
            return followNeighbour(period.pick());
        }
        return draw > 1 - RENUMBER ? renumber(period) : period.placement().saveStep(fleet);
    }

    /** Two cells trade places from a period on. Only the relocations change, so it is tried only where they fall. */
    private List<Shift> renumber(Period period) {
        List<Shift> shifts = period.placement().renumber();
        int t = period.pick().period;
        double before = ledger.cost();
        Move move = new Move(shifts, t, shop.periods() - 1, t);
        ledger.apply(move, 1);
        boolean cheaper = ledger.cost() < before * (1 - 1e-9);
        ledger.apply(move, -1);
        return cheaper ? shifts : List.of();
    }

    /** Undoes a chain of relocations between a period and the one next to it. */
    private List<Shift> followNeighbour(Picker pick) {
        int t = pick.period;
        int model = t == 0 || (t + 1 < shop.periods() && pick.oneIn(2)) ? t + 1 : t - 1;
        Layout layout = ledger.layout();
        int machine = pick.oneOf(
                pick.routing.machineNumbers(),
                i -> pick.routing.cellOf(i) != OUTSIDE
                        && layout.count(t, pick.routing.cellOf(i), pick.routing.typeOf(i))
                                > layout.count(model, pick.routing.cellOf(i), pick.routing.typeOf(i)));
        List<Shift> shifts = new ArrayList<>();
        int start = machine == OUTSIDE ? OUTSIDE : pick.routing.cellOf(machine);
        int from = start;
        for (int next = machine == OUTSIDE ? OUTSIDE : pick.routing.typeOf(machine); next != OUTSIDE; ) {
            int type = next;
            int to = pick.oneOf(shop.cells(), c -> layout.count(t, c, type) < layout.count(model, c, type));
            shifts.add(new Shift(type, from, to));
            boolean goOn = to != OUTSIDE
                    && to != start
                    && shifts.size() < LONGEST_CHAIN
                    && (pick.freePlaces(to) <= 0 || pick.oneIn(2));
            next = goOn ? pick.oneOf(shop.types(), m -> layout.count(t, to, m) > layout.count(model, to, m)) : OUTSIDE;
            from = to;
        }
        return shifts;
    }

    /** Whether the machines are there to be taken, and there is room for them. */
    private boolean fits(List<Shift> shifts, int t) {
        int added = 0;
        for (Shift shift : shifts) {
            if (shift.from() == shift.to() || !possible(shift, shifts, t)) {
                return false;
            }
            added += (shift.from() == OUTSIDE ? 1 : 0) - (shift.to() == OUTSIDE ? 1 : 0);
        }
        return ledger.machines(t) + added <= state.room();
    }

    private boolean possible(Shift shift, List<Shift> shifts, int t) {
        int taken = 0;
        int growth = 0;
        for (Shift other : shifts) {
            taken += other.type() == shift.type() && other.from() == shift.from() ? 1 : 0;
            growth += (other.to() == shift.to() ? 1 : 0) - (other.from() == shift.to() ? 1 : 0);
        }
        boolean present = shift.from() == OUTSIDE || ledger.layout().count(t, shift.from(), shift.type()) >= taken;
        return present
                && (shift.to() == OUTSIDE
                        ? ledger.fleet(t, shift.type()) > leastFleet.count(t, shift.type())
                        : growth <= 0
                                || ledger.size(t, shift.to()) + growth
                                        <= shop.rules().maxCellSize());
    }
}
