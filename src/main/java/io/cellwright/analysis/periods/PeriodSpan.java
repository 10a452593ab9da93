package io.cellwright.analysis.periods;

import java.util.List;

/** The periods from position {@code first} up to, but not including, {@code end}. */
public record PeriodSpan(int first, int end) {

    public List<PeriodAnalysis> of(PlanAnalysis analysis) {
        return analysis.periods().subList(first, end);
    }

    /** "May", or "May to July". */
    public static String label(List<PeriodAnalysis> periods) {
        String first = periods.get(0).period();
        return periods.size() == 1
                ? first
                : first + " to " + periods.get(periods.size() - 1).period();
    }
}
