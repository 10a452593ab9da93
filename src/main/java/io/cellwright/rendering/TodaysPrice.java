package io.cellwright.rendering;

import io.cellwright.analysis.SolvedPlan;
import io.cellwright.rendering.page.Figures;
import io.cellwright.solver.Baseline;
import java.util.Optional;

/** What a reader must know about the price of today's layout, beside the figure. */
public final class TodaysPrice {

    private TodaysPrice() {}

    /** Says so where it was priced above the plan's limit on utilization. */
    public static Optional<String> higherUtilization(SolvedPlan solved) {
        return Optional.ofNullable(solved.baseline())
                .map(Baseline::maxUtilization)
                .map(today ->
                        ("No machine may be loaded above %s%%. Today's layout could not meet the demand within that limit,"
                                        + " so it is priced with loads of up to %s%%. A plan pays for a reserve that today's layout lacks,"
                                        + " and so the saving can be negative.")
                                .formatted(
                                        Figures.exact(100 * solved.parameters().maxUtilization()),
                                        Figures.exact(100 * today)));
    }

    /** Empty where it has a price, and where the shop has no layout today. */
    public static Optional<String> whyMissing(SolvedPlan solved) {
        Baseline baseline = solved.baseline();
        if (baseline == null) {
            return solved.instance().initialLayout().isEmpty()
                    ? Optional.empty()
                    : Optional.of(
                            "Today's layout has not been priced in the time spent, so no saving against it is known.");
        }
        return baseline.evaluation() == null
                ? Optional.of("Today's layout cannot do the work, so there is no saving against it.")
                : Optional.empty();
    }
}
