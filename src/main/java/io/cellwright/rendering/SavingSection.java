package io.cellwright.rendering;

import io.cellwright.model.Evaluation;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Tag;
import io.cellwright.solver.Baseline;
import java.util.List;

/** The plan against keeping the initial layout. */
final class SavingSection {

    private SavingSection() {}

    static Tag tile(Evaluation plan, Baseline baseline) {
        Evaluation kept = baseline.evaluation();
        if (kept == null) {
            return Html.tile("Today's layout", "must change", "it cannot be kept as it is");
        }
        double saving = SideBySide.difference(kept.totalCost(), plan.totalCost());
        String share = kept.totalCost() > 0 ? Figures.percent(Math.abs(saving) / kept.totalCost()) + " " : "";
        return Html.tile(
                saving < 0 ? "Extra cost" : "Saving",
                Figures.amount(Math.abs(saving)),
                share + "against keeping today's layout");
    }

    static List<Tag> of(Evaluation plan, Baseline baseline) {
        Evaluation kept = baseline.evaluation();
        if (kept == null) {
            return List.of(
                    Html.paragraph("Today's layout cannot be kept as it is:"), Html.bullets(baseline.obstacles()));
        }
        return List.of(
                SideBySide.table("Today's layout", kept, "This plan", plan),
                Html.note("Today's layout is kept through all periods, with the best routing found for it."));
    }
}
