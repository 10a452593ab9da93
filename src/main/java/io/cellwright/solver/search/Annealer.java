package io.cellwright.solver.search;

import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Shop;
import io.cellwright.solver.shop.Tune;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/** One cooling of one search state. It remembers the best layout that it has passed through. */
final class Annealer {
    private static final int BATCH = 16;
    private static final int UNMET_PATIENCE = 400;

    private final Trial trial;
    private final SearchState state;
    private final Schedule schedule;
    private final Proposer proposer;
    private final SplittableRandom random;
    private final double leastUnmetPrice;
    private boolean meetsDemand;
    private int streak;
    private long fleetEffort;
    private static final double FLEET_SHARE = Tune.of("fshare", 0.25);
    private Candidate best;
    final long[][] kinds = new long[8][3];

    /**
     * A cooling from one temperature to another.
     *
     * @param leastFleet below which no type may be retired
     */
    record Schedule(double hot, double cold, Fleet leastFleet) {
        double temperature(double progress) {
            return hot * Math.pow(cold / hot, progress);
        }
    }

    Annealer(Shop shop, SearchState state, Schedule schedule, SplittableRandom random) {
        this.schedule = schedule;
        trial = new Trial(shop, state);
        this.state = state;
        this.random = random;
        proposer = new Proposer(shop, state, schedule.leastFleet(), random);
        leastUnmetPrice = state.tariff().unmetPrice();
        meetsDemand = state.meetsDemand();
        best = current();
    }

    /** Calls {@code progress} now and then with the best layout so far. */
    Candidate run(Budget budget, Consumer<Candidate> progress) {
        int logged = 0;
        while (!budget.exhausted()) {
            double temperature = schedule.temperature(budget.progress());
            for (int n = 0; n < BATCH; n++) {
                budget.spend();
                long effort = state.effort();
                Move move = proposer.next(fleetEffort <= FLEET_SHARE * effort);
                if (move != null) {
                    attempt(move, temperature);
                    fleetEffort += move.changesFleet() ? state.effort() - effort : 0;
                }
            }
            if (!state.steady()) {
                adjustUnmetPrice();
            }
            progress.accept(best);
            if (Tune.LOG && Boolean.getBoolean("trace") && budget.progress() * 10 > logged + 1) {
                logged++;
                Tune.log("  T %.0f cur %.0f best %.0f moves %d %s"
                        .formatted(
                                temperature,
                                state.cost(),
                                best.cost(),
                                budget.spent(),
                                state.effort() + " " + Arrays.toString(trial.stats)));
            }
        }
        Tune.log("run %s T %.0f best %.0f moves %d %s"
                .formatted(
                        state.steady(),
                        schedule.hot(),
                        best.cost(),
                        budget.spent(),
                        state.effort() / 1000 + "k " + Arrays.toString(trial.stats)
                                + (Boolean.getBoolean("trace") ? Arrays.deepToString(kinds) : "")));
        return best;
    }

    private void attempt(Move move, double temperature) {

        double before = state.cost();
        kinds[proposer.kind][0]++;
        Optional<Move> made = trial.attempt(move, -temperature * Math.log(1 - random.nextDouble()));
        if (made.isPresent()) {
            kinds[proposer.kind][1]++;
            kinds[proposer.kind][2] += (long) Math.max(0, before - state.cost());
            proposer.accepted(made.get());
            boolean met = state.meetsDemand();
            streak = met == meetsDemand ? streak : 0;
            meetsDemand = met;
            boolean feasible = met && state.ledger().breaches() == 0;
            if (feasible == best.feasible() ? state.cost() < best.cost() || !feasible : feasible) {
                best = current();
            }
        }
    }

    /** Unmet demand gets dearer while it lasts and cheaper while it does not, so the search stays near the edge. */
    private void adjustUnmetPrice() {
        streak += BATCH;
        double price = state.tariff().unmetPrice();
        double next = meetsDemand ? Math.max(leastUnmetPrice, price / 1.3) : Math.min(1e5 * leastUnmetPrice, 2 * price);
        if (streak >= (best.feasible() ? UNMET_PATIENCE : UNMET_PATIENCE / 4) && next != price) {
            streak = 0;
            state.use(state.tariff().withUnmetPrice(next));
            meetsDemand = state.meetsDemand();
            best = best.feasible() ? best : current();
        }
    }

    private Candidate current() {
        return new Candidate(
                state.ledger().layout().copy(),
                state.cost(),
                meetsDemand && state.ledger().breaches() == 0);
    }
}
