package io.cellwright.solver;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Plan;

/** Hears of a solve's progress. Calls come from the solver's threads, one at a time, and must return quickly. */
public interface SolveListener {

    SolveListener NONE = new SolveListener() {};

    /** The engine that runs: never {@code AUTO}. */
    default void engineChosen(EngineChoice engine) {}

    /** A plan that the evaluator has passed, and that is better than all before it. */
    default void planFound(Plan plan, Evaluation evaluation) {}

    /** A proven lower bound that is higher than all before it. */
    default void boundRaised(double bound) {}

    /** What keeping the initial layout would cost. Called at most once, where the instance has one. */
    default void baselinePriced(Baseline baseline) {}
}
