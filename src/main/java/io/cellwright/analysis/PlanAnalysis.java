package io.cellwright.analysis;

import java.util.List;
import java.util.stream.IntStream;

/** A plan in the terms of the shop floor, period by period. */
public record PlanAnalysis(List<PeriodAnalysis> periods) {

    public PlanAnalysis {
        periods = List.copyOf(periods);
    }

    public static PlanAnalysis of(SolvedPlan solved) {
        return new PlanAnalysis(IntStream.range(0, solved.plan().periods().size())
                .mapToObj(period -> PeriodAnalysis.of(solved, period))
                .toList());
    }
}
