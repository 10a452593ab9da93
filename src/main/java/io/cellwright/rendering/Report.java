package io.cellwright.rendering;

import io.cellwright.analysis.CostUnit;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.changes.RelocationStep;
import io.cellwright.analysis.periods.PlanAnalysis;
import io.cellwright.model.Instance;
import io.cellwright.model.Site;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Page;
import io.cellwright.rendering.page.Tag;
import io.cellwright.rendering.picture.FloorPicture;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Infeasibility;
import io.cellwright.solver.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The report of one solve, as a self-contained and printable HTML page. */
public final class Report {

    private static final String KIND = "Cell plan";

    private Report() {}

    public static String html(SolvedPlan solved) {
        return html(solved, null);
    }

    /** The page with a notice at its top, such as that the solve is still running. */
    public static String html(SolvedPlan solved, @Nullable String notice) {
        PlanAnalysis analysis = PlanAnalysis.of(solved);
        Page page = page(solved.instance());
        if (notice != null) {
            page.add(Html.notice(notice));
        }
        Instance instance = solved.instance();
        SolvedPlan kept = solved.today();
        PlanAnalysis today = kept == null ? null : PlanAnalysis.of(kept);
        page.section("answer", "The answer", AnswerSection.of(solved, analysis))
                .section("actions", "What to do", ActionsSection.of(instance, analysis));
        if (FloorPicture.canShow(instance)) {
            page.section("floor", "The floor", FloorPlanSection.of(solved, analysis, today));
        }
        Baseline baseline = solved.baseline();
        if (baseline != null) {
            page.section("saving", "Against today's layout", SavingSection.of(solved, baseline));
        }
        List<RelocationStep> steps = RelocationStep.of(solved);
        if (!steps.isEmpty()) {
            page.section("steps", "In which order", StepsSection.of(instance, steps));
        }
        if (!FloorPicture.canShow(instance)) {
            page.section("cells", "Cells and flows", FloorSections.cells(solved, analysis));
        }
        FromToSection trips = new FromToSection(instance, analysis, today);
        if (!trips.isEmpty()) {
            page.section("trips", "Trips from cell to cell", trips.content());
        }
        page.section("families", "Part families", FloorSections.families(solved, analysis));
        List<Tag> utilization = UtilizationSection.of(analysis);
        if (!utilization.isEmpty()) {
            page.section("utilization", "Utilization", utilization);
        }
        String costs = CostUnit.of(instance).isMoney() ? "Costs" : "Totals";
        page.section("costs", costs, FigureSections.costs(instance, solved.evaluation()))
                .section("volumes", "Volumes", FigureSections.volumes(analysis));
        if (!solved.history().isEmpty()) {
            page.section("progress", "Progress of the solve", ProgressSection.of(solved));
        }
        return page.section("assumptions", "Assumptions", AssumptionsSection.of(solved))
                .html();
    }

    /** The page for a solve that ended without a plan. */
    public static String htmlWithoutPlan(Instance instance, Outcome outcome, @Nullable Infeasibility infeasibility) {
        if (outcome != Outcome.INFEASIBLE) {
            return htmlWithoutPlan(
                    instance,
                    "No plan was found",
                    List.of(
                            "The solve ended with neither a plan nor a proof that none exists.",
                            "Try a longer time limit or a lower α, or give more parts a subcontracting price."));
        }
        Page page = page(instance)
                .section(
                        "answer",
                        "No plan is possible",
                        List.of(
                                Html.paragraph(
                                        "It is proven that no plan meets the demand within the rules of this shop. More time would not help.")));
        if (infeasibility != null && !infeasibility.causes().isEmpty()) {
            List<String> causes = infeasibility.causes().stream()
                    .map(Infeasibility.Cause::detail)
                    .toList();
            page.section("causes", "Why", List.of(Html.bullets(causes)));
        }
        if (infeasibility != null && !infeasibility.remedies().isEmpty()) {
            page.section("remedies", "What would mend it", List.of(Html.bullets(infeasibility.remedies())));
        }
        return page.html();
    }

    /** The page for a job that has no plan for some other reason, which the paragraphs give. */
    public static String htmlWithoutPlan(Instance instance, String heading, List<String> paragraphs) {
        return page(instance)
                .section(
                        "answer",
                        heading,
                        paragraphs.stream().map(Html::paragraph).toList())
                .html();
    }

    /** What a report calls this shop. */
    public static String title(Instance instance) {
        String name = instance.name();
        return name == null || name.isBlank() ? "Unnamed shop" : name;
    }

    private static Page page(Instance instance) {
        String size = "%s · %s · %s · %s"
                .formatted(
                        Figures.counted(instance.periods().size(), "period"),
                        Figures.counted(instance.parts().size(), "part"),
                        Figures.counted(instance.machines().size(), "machine type"),
                        cells(instance));
        return new Page(KIND, title(instance), size);
    }

    private static String cells(Instance instance) {
        if (instance.sites().isEmpty()) {
            return "up to %s of %s"
                    .formatted(
                            Figures.counted(instance.cells(), "cell"),
                            Figures.counted(instance.maxCellSize(), "machine"));
        }
        long shared = instance.sites().stream().filter(Site::shared).count();
        String cells = Figures.counted(instance.cells() - shared, "cell");
        return shared == 0 ? cells : cells + " and " + Figures.counted(shared, "shared area");
    }
}
