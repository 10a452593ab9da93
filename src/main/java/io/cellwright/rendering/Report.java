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
import java.time.Instant;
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
        Page page = page(solved.instance(), solved.asOf());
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
            page.section("trips", "Where the trips go", trips.content());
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

    /** What a report calls this shop. */
    public static String title(Instance instance) {
        String name = instance.name();
        return name == null || name.isBlank() ? "Unnamed shop" : name;
    }

    static Page page(Instance instance, Instant asOf) {
        String size = "%s · %s · %s · %s"
                .formatted(
                        Figures.counted(instance.periods().size(), "period"),
                        Figures.counted(instance.parts().size(), "part"),
                        Figures.counted(instance.machines().size(), "machine type"),
                        cells(instance));
        return new Page(KIND, title(instance), size, asOf);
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
