package io.cellwright.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import io.cellwright.analysis.PeriodAnalysis;
import io.cellwright.analysis.PlanAnalysis;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Costs;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Parameters;
import io.cellwright.model.Plan;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result document of the API and of the command line. What does not exist is null. */
public record JobResult(
        @Nullable Outcome outcome,
        double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        double totalCost,
        long shortfall,
        double imbalance,
        Costs costs,
        @Nullable EngineChoice engine,
        Parameters parameters,
        boolean fixedLayout,
        @JsonInclude(Include.NON_NULL) @Nullable KeptLayout baseline,
        Plan plan,
        List<PeriodAnalysis> periods) {

    public static JobResult of(SolvedPlan solved) {
        Evaluation evaluation = solved.evaluation();
        Baseline baseline = solved.baseline();
        return new JobResult(
                solved.outcome(),
                evaluation.objective(),
                solved.bound(),
                solved.gap(),
                evaluation.totalCost(),
                evaluation.shortfall(),
                evaluation.imbalance(),
                evaluation.costs(),
                solved.engine(),
                solved.parameters(),
                solved.fixedLayout(),
                baseline == null ? null : KeptLayout.of(baseline, evaluation),
                solved.plan(),
                PlanAnalysis.of(solved).periods());
    }

    /**
     * What keeping the initial layout would cost, or why it cannot be kept.
     *
     * @param saving its objective less the plan's
     * @param costSaving its total cost less the plan's
     */
    public record KeptLayout(
            boolean feasible,
            @Nullable Double objective,
            @Nullable Double totalCost,
            @JsonInclude(Include.NON_NULL) @Nullable Costs costs,
            @Nullable Double saving,
            @Nullable Double costSaving,
            List<String> obstacles) {

        static KeptLayout of(Baseline baseline, Evaluation plan) {
            Evaluation kept = baseline.evaluation();
            if (kept == null) {
                return new KeptLayout(false, null, null, null, null, null, baseline.obstacles());
            }
            return new KeptLayout(
                    true,
                    kept.objective(),
                    kept.totalCost(),
                    kept.costs(),
                    kept.objective() - plan.objective(),
                    kept.totalCost() - plan.totalCost(),
                    List.of());
        }
    }
}
