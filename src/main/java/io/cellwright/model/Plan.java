package io.cellwright.model;

import java.util.List;

/** What stands where and what is made how, period by period. */
public record Plan(List<PeriodPlan> periods) {

    public Plan {
        periods = List.copyOf(periods);
    }

    /** The layout rows of each period. */
    public List<List<Placement>> layouts() {
        return periods.stream().map(PeriodPlan::layout).toList();
    }
}
