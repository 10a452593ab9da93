package io.cellwright.solver;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Plan;

/** Hears of a solve's progress. Calls come from the solver's threads, one at a time, and must return quickly. */
public interface SolveListener {

    SolveListener NONE = new SolveListener() {};

    /** Why {@code AUTO} cannot use SCIP. It comes before {@link #engineChosen}. */
    default void engineUnavailable(String reason) {}

    /** The engine that runs: never {@code AUTO}. */
    default void engineChosen(EngineChoice engine) {}

    /** A plan that the evaluator has passed, and that is better than all before it. */
    default void planFound(Plan plan, Evaluation evaluation) {}

    /**
     * The same, with the name of the stage that found it. The names are for people to read, and change as the solver
     * does. The solver calls this method, which by default calls the one without the name.
     */
    default void planFound(Plan plan, Evaluation evaluation, String stage) {
        planFound(plan, evaluation);
    }

    /** A proven lower bound that is higher than the one before it. */
    default void boundRaised(double bound) {}

    /** The same, with the name of the stage that proved it. */
    default void boundRaised(double bound, String stage) {
        boundRaised(bound);
    }

    /** A bound is withdrawn, before the plan that contradicts it is announced. This logs it, and fails an assertion. */
    default void boundContradicted(Contradiction contradiction) {
        System.getLogger(Solver.class.getName()).log(System.Logger.Level.ERROR, "Withdrawn: {0}", contradiction);
        assert contradiction.bound() != null && contradiction.bound() <= contradiction.objective() : contradiction;
    }

    /** What keeping the initial layout would cost. Called at most once, where the instance has one. */
    default void baselinePriced(Baseline baseline) {}
}
