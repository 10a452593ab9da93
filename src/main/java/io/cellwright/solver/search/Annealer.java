package io.cellwright.solver.search;

import io.cellwright.model.Plan;
import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.termination.Termination;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** One cooling of one search state. It remembers the best layout that it has passed through. */
final class Annealer {
    private static final int BATCH = 16;

    /** Moves that change the fleet are slow to reroute, so they get no more than this share of the work. */
    private static final double FLEET_SHARE = 0.25;

    private static final double FLEET_DRAWS = 0.12;
    /** A state within this share of the best one is as good for a plan. */
    private static final double NEAR = 1e-5;

    /** By this share of the value of a place the screen may overstate what a move costs. */
    private static final double SLACK = 0.05;

    private final SearchState state;
    private final Schedule schedule;
    private final MoveSelector selector;
    private final MoveScreen screen;
    private final MoveEvaluator evaluator;
    private final SplittableRandom random;
    private final PenaltyManager penalties;
    private final long startEffort;
    private long fleetEffort;

    private Candidate best;
    private boolean keepsRules;

    /**
     * A cooling from one temperature to another, with a descent at its end.
     *
     * @param placeValue the money that the temperatures are shares of
     * @param leastFleet below which no type may be retired
     */
    record Schedule(double placeValue, double hot, double cold, Fleet leastFleet) {
        double temperature(double progress) {
            return placeValue * (progress > 0.96 ? cold / 100 : hot * Math.pow(cold / hot, progress));
        }
    }

    Annealer(Problem problem, SearchState state, Schedule schedule, SplittableRandom random) {
        this.state = state;
        this.schedule = schedule;
        this.random = random;
        selector = new MoveSelector(problem, state, schedule.leastFleet(), random);
        screen = new MoveScreen(problem, state);
        evaluator = new MoveEvaluator(problem, state);
        penalties = new PenaltyManager(state, schedule.placeValue());
        startEffort = state.effort();
        best = current();
    }

    Annealer confinedTo(int cells) {
        selector.confineTo(cells);
        return this;
    }

    Candidate run(Termination termination, SearchListener listener) {
        return run(termination, listener, temperature -> -temperature * Math.log(1 - random.nextDouble()));
    }

    /** Makes only moves that gain more than the temperature, so that the best moves come first. */
    Candidate skim(Termination termination, SearchListener listener) {
        return run(termination, listener, temperature -> -temperature);
    }

    /** {@code threshold} gives, for a temperature, how much a move may cost. */
    private Candidate run(Termination termination, SearchListener listener, DoubleUnaryOperator threshold) {
        listener.reached(best, plan(), false);
        while (!termination.exhausted()) {
            double temperature = schedule.temperature(termination.progress());
            keepsRules = feasible();
            int tried = 0;
            for (int n = 0; n < BATCH && (n == 0 || !termination.exhausted()); n++) {
                termination.spend();
                tried += tryMove(threshold, temperature) ? 1 : 0;
            }
            if (penalties.adjust(tried, best.feasible()) && !best.feasible()) {
                best = current();
            }
            listener.reached(best, plan(), false);
        }
        listener.reached(best, plan(), true);
        return best;
    }

    /** Gives false where the screen has turned the move down, which takes hardly any time. */
    private boolean tryMove(DoubleUnaryOperator threshold, double temperature) {
        long effort = state.effort();
        // Only the fleet decides whether the demand can be met.
        boolean wanting = !best.feasible() && !penalties.meetsDemand() && !state.steady();
        boolean affordable = fleetEffort <= FLEET_SHARE * (double) (effort - startEffort);
        Move move = selector.next(wanting ? 0.4 : affordable ? FLEET_DRAWS : 0);
        if (move == null) {
            return true;
        }
        double limit = threshold.applyAsDouble(temperature);
        if (keepsRules && screen.rejects(move, Math.max(0, limit) + SLACK * schedule.placeValue())) {
            return false;
        }
        evaluator.attempt(move, limit).ifPresent(this::made);
        fleetEffort += move.changesFleet() ? state.effort() - effort : 0;
        return true;
    }

    private void made(Move move) {
        selector.accepted(move);
        screen.made(move);
        penalties.moveMade();
        if (!best.feasible() || (feasible() && state.cost() < best.cost())) {
            best = current();
        }
    }

    private boolean feasible() {
        return penalties.meetsDemand()
                && state.floor().breaches() == 0
                && state.floor().excessRelocations() == 0;
    }

    private Candidate current() {
        return new Candidate(state.floor().layout().copy(), state.cost(), feasible());
    }

    private Optional<Supplier<Plan>> plan() {
        return feasible() && state.cost() <= best.cost() * (1 + NEAR) ? Optional.of(state::plan) : Optional.empty();
    }
}
