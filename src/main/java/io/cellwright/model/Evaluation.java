package io.cellwright.model;

import java.util.List;

/**
 * The evaluator's verdict on a plan.
 *
 * @param objective totalCost + λ1·shortfall + λ2·imbalance
 * @param shortfall units by which the volumes stay below the highest demand
 */
public record Evaluation(
        double objective,
        double totalCost,
        long shortfall,
        double imbalance,
        Costs costs,
        List<PeriodFigures> periods,
        List<Violation> violations) {

    public Evaluation {
        periods = List.copyOf(periods);
        violations = List.copyOf(violations);
    }

    public boolean feasible() {
        return violations.isEmpty();
    }
}
