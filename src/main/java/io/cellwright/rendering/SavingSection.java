package io.cellwright.rendering;

import io.cellwright.analysis.CostUnit;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Evaluation;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Tag;
import io.cellwright.solver.Baseline;
import java.util.List;
import java.util.Optional;

/** The plan against keeping the initial layout. */
final class SavingSection {

    private SavingSection() {}

    static List<Tag> of(SolvedPlan solved, Baseline baseline) {
        Evaluation kept = baseline.evaluation();
        if (kept == null) {
            return List.of(
                    Html.paragraph("Today's layout cannot be kept as it is:"), Html.bullets(baseline.obstacles()));
        }
        SideBySide table = new SideBySide("Today's layout", kept, "This plan", solved.evaluation())
                .costs(CostUnit.of(solved.instance()));
        if (baseline.plan() != null) {
            table.travel();
        }
        Tag note = Html.note(
                "All periods together. Today's layout is kept through them, with the best routing found for it.");
        if (baseline.obstacles().isEmpty()) {
            return List.of(table.tag(), note);
        }
        return List.of(
                table.tag(),
                note,
                Html.paragraph("Today's layout is priced as it stands, though it breaks these rules:"),
                Html.bullets(baseline.obstacles()));
    }

    /** Says so where today's layout was priced above the job's limit on utilization. */
    static Optional<String> higherUtilization(SolvedPlan solved) {
        return Optional.ofNullable(solved.baseline())
                .map(Baseline::maxUtilization)
                .map(today ->
                        ("This plan loads no machine above %s%%. Today's layout could not meet the demand within that limit,"
                                        + " so it is priced with loads of up to %s%%. The plan pays for a reserve that today's layout lacks,"
                                        + " and so the saving can be negative.")
                                .formatted(
                                        Figures.exact(100 * solved.parameters().maxUtilization()),
                                        Figures.atMost(100 * today)));
    }
}
