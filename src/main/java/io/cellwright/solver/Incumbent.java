package io.cellwright.solver;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Gap;
import io.cellwright.model.Plan;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best plan and the best bound so far, shared by all threads. Nothing gets in but through the evaluator. */
final class Incumbent {
    /** By this share a bound may exceed a plan's objective through rounding. Beyond it, the bound is wrong. */
    private static final double ROUNDING = 2e-6;

    private final Evaluator evaluator;
    private final SolveListener listener;
    private final double tolerance;
    private final Runnable settled;
    private @Nullable Best best;
    private @Nullable Baseline baseline;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean closed;

    record Best(Plan plan, Evaluation evaluation) {}

    /** {@code settled} runs once the gap is within the tolerance, or no plan can exist. */
    Incumbent(SolveRequest request, SolveListener listener, Runnable settled) {
        evaluator = new Evaluator(request.instance(), request.parameters());
        tolerance = request.stop().gapTolerance();
        this.listener = listener;
        this.settled = settled;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Evaluation offer(Plan plan) {
        Evaluation evaluation = evaluator.evaluate(plan);

        synchronized (this) {
            if (!closed && evaluation.feasible() && evaluation.objective() < objective() * (1 - 1e-12)) {
                best = new Best(plan, evaluation);
                listener.planFound(plan, evaluation);
                checkSettled();
            }
        }
        return evaluation;
    }

    /** Takes a proven bound; +∞ says that no plan exists. One that a known plan disproves is dropped. */
    synchronized void prove(double value) {
        double objective = objective();
        double usable = Math.min(Math.max(0, value), objective);
        if (!closed && value > Double.NEGATIVE_INFINITY && usable > bound && !disproves(objective, value)) {
            bound = usable;
            if (Double.isFinite(bound)) {
                listener.boundRaised(bound);
            }
            checkSettled();
        }
    }

    private static boolean disproves(double objective, double bound) {
        return bound > objective + ROUNDING * Math.max(1, objective);
    }

    synchronized void announce(EngineChoice engine) {
        listener.engineChosen(engine);
    }

    synchronized void priceBaseline(Baseline priced) {
        if (!closed) {
            baseline = priced;
            listener.baselinePriced(priced);
        }
    }

    synchronized double objective() {
        return best == null ? Double.POSITIVE_INFINITY : best.evaluation().objective();
    }

    synchronized double bound() {
        return bound;
    }

    synchronized Optional<Best> best() {
        return Optional.ofNullable(best);
    }

    private void checkSettled() {
        Outcome outcome = outcome();
        if (outcome == Outcome.OPTIMAL || outcome == Outcome.INFEASIBLE) {
            settled.run();
        }
    }

    private Outcome outcome() {
        if (best == null) {
            return bound == Double.POSITIVE_INFINITY ? Outcome.INFEASIBLE : Outcome.NO_PLAN_FOUND;
        }
        Double proven = provenBound();
        return proven != null && Gap.of(objective(), proven) <= Math.max(tolerance, 1e-8)
                ? Outcome.OPTIMAL
                : Outcome.FEASIBLE;
    }

    private @Nullable Double provenBound() {
        return Double.isFinite(bound) && !disproves(objective(), bound)
                ? Double.valueOf(Math.min(bound, objective()))
                : null;
    }

    /** The result. The listener hears nothing after this. */
    synchronized SolveResult close(EngineChoice engine, @Nullable Infeasibility infeasibility) {
        closed = true;
        Outcome outcome = outcome();
        return new SolveResult(
                outcome,
                engine,
                best == null ? null : best.plan(),
                best == null ? null : best.evaluation(),
                provenBound(),
                baseline,
                outcome == Outcome.INFEASIBLE ? infeasibility : null);
    }

    synchronized boolean infeasible() {
        return outcome() == Outcome.INFEASIBLE;
    }
}
