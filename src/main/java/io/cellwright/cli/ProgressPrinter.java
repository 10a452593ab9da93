package io.cellwright.cli;

import io.cellwright.analysis.ProgressPoint;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Gap;
import io.cellwright.model.Plan;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Bounds;
import io.cellwright.solver.Contradiction;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.Outcome;
import io.cellwright.solver.SolveListener;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import java.io.PrintWriter;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints a solve's progress, and keeps its best plan in case the solver's process dies. */
final class ProgressPrinter implements SolveListener {

    private static final double SECONDS_BETWEEN_LINES = 0.5;

    private final SolveRequest request;
    private final PrintWriter lines;
    private final Consumer<String> warnings;
    private final Clock clock;
    private final long startNanos = System.nanoTime();
    private final List<ProgressPoint> history = new ArrayList<>();

    private double lastLine = Double.NEGATIVE_INFINITY;
    private @Nullable EngineChoice engine;
    private @Nullable Plan plan;
    private @Nullable Evaluation evaluation;
    private @Nullable Double bound;
    private @Nullable Baseline baseline;

    // Where the figures come from that have changed since the last line.
    private String newPlan = "";
    private String newBound = "";

    ProgressPrinter(SolveRequest request, PrintWriter lines, Consumer<String> warnings, Clock clock) {
        this.request = request;
        this.lines = lines;
        this.warnings = warnings;
        this.clock = clock;
    }

    @Override
    public void engineChosen(EngineChoice chosen) {
        if (chosen == engine) {
            return;
        }
        engine = chosen;
        lines.printf(Locale.ROOT, "Solving with %s on %d thread(s).%n", chosen, request.threads());
    }

    @Override
    public void planFound(Plan found, Evaluation priced, String stage) {
        boolean first = plan == null;
        plan = found;
        evaluation = priced;
        note(first, stage, null);
    }

    @Override
    public void boundRaised(double raised, String stage) {
        bound = raised;
        note(false, null, stage);
    }

    @Override
    public void boundContradicted(Contradiction contradiction) {
        warnings.accept("A plan contradicts a bound, which is withdrawn. Please report this: " + contradiction);
        Double remaining = contradiction.remainingBound();
        bound = remaining;
        newBound = "";
        history.replaceAll(point -> {
            Double shown = point.bound();
            boolean holds = shown == null || (remaining != null && shown <= remaining);
            return holds
                    ? point
                    : new ProgressPoint(point.seconds(), point.objective(), remaining, point.planStage(), null);
        });
    }

    @Override
    public void baselinePriced(Baseline priced) {
        baseline = priced;
    }

    /** Takes the solver's last word, and returns its plan if it has one. */
    Optional<SolvedPlan> finish(SolveResult result) {
        engine = result.engine();
        plan = result.plan();
        evaluation = result.evaluation();
        bound = result.bound();
        baseline = result.baseline();
        if (plan != null || bound != null) {
            note(true, null, null);
        }
        return best(result.outcome());
    }

    Optional<SolvedPlan> best(@Nullable Outcome outcome) {
        if (plan == null || evaluation == null) {
            return Optional.empty();
        }
        return Optional.of(new SolvedPlan(
                request.instance(),
                request.parameters(),
                plan,
                evaluation,
                Bounds.of(evaluation.objective(), bound).bound(),
                outcome,
                engine,
                request.fixedLayout() != null,
                baseline,
                history,
                clock.instant()));
    }

    private void note(boolean print, @Nullable String planStage, @Nullable String boundStage) {
        double seconds = (System.nanoTime() - startNanos) / 1e9;
        Double objective = evaluation == null ? null : evaluation.objective();
        history.add(new ProgressPoint(seconds, objective, bound, planStage, boundStage));
        newPlan = planStage == null ? newPlan : "plan: " + planStage;
        newBound = boundStage == null ? newBound : "bound: " + boundStage;
        if (print || seconds - lastLine >= SECONDS_BETWEEN_LINES) {
            if (Double.isInfinite(lastLine)) {
                lines.printf(Locale.ROOT, "%9s %18s %18s %10s  %s%n", "seconds", "objective", "bound", "gap", "from");
            }
            lastLine = seconds;
            String gap = objective == null || bound == null
                    ? "-"
                    : String.format(Locale.ROOT, "%.3f%%", 100 * Gap.of(objective, bound));
            String from = newPlan + (newPlan.isEmpty() || newBound.isEmpty() ? "" : "; ") + newBound;
            lines.println(String.format(
                            Locale.ROOT, "%9.1f %18s %18s %10s  %s", seconds, money(objective), money(bound), gap, from)
                    .stripTrailing());
            newPlan = "";
            newBound = "";
        }
    }

    private static String money(@Nullable Double amount) {
        return amount == null ? "-" : String.format(Locale.ROOT, "%,.2f", amount);
    }
}
