package io.cellwright.rendering;

import io.cellwright.analysis.MachineChange;
import io.cellwright.analysis.PeriodAnalysis;
import io.cellwright.analysis.PlanAnalysis;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Evaluation;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Tag;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The cost, and in plain words how far from the best it can be. */
final class AnswerSection {

    private AnswerSection() {}

    static List<Tag> of(SolvedPlan solved, PlanAnalysis analysis) {
        Evaluation evaluation = solved.evaluation();
        Double gap = solved.gap();
        List<Tag> tiles = new ArrayList<>();
        tiles.add(Html.tile(
                "Total cost",
                Figures.amount(evaluation.totalCost()),
                "over " + Figures.counted(analysis.periods().size(), "period")));
        tiles.add(
                gap == null
                        ? Html.tile("Gap", "unknown", "no bound is proven")
                        : Html.tile(
                                "Gap",
                                Figures.gap(gap),
                                solved.outcome() == Outcome.OPTIMAL
                                        ? "within the tolerance for optimal"
                                        : "the most that is left to gain"));
        Baseline baseline = solved.baseline();
        if (baseline != null) {
            tiles.add(SavingSection.tile(evaluation, baseline));
        }
        tiles.add(Html.tile(
                "Machines to buy",
                Figures.amount(machines(analysis, PeriodAnalysis::bought)),
                "%s to move, %s to retire"
                        .formatted(
                                Figures.amount(machines(analysis, PeriodAnalysis::moved)),
                                Figures.amount(machines(analysis, PeriodAnalysis::retired)))));
        String free = solved.instance().freeFirstPeriod()
                ? " Buying and placing the first period's machines is left out of the cost, as the shop's data asks."
                : "";
        return List.of(
                Html.tiles(tiles), Tag.of("p", "verdict").text(verdict(solved)), Html.note(objective(solved) + free));
    }

    private static String verdict(SolvedPlan solved) {
        String rival = solved.fixedLayout() ? "routing of the given layout" : "plan";
        Double gap = solved.gap();
        if (gap == null) {
            return "This plan keeps every rule. No bound is proven, so a much better %s may exist.".formatted(rival);
        }
        String shown = Figures.gap(gap);
        if (shown.equals(Figures.gap(0))) {
            return "This plan keeps every rule, and it is proven that no %s is better.".formatted(rival);
        }
        String template = solved.outcome() == Outcome.OPTIMAL
                ? "This plan keeps every rule and counts as optimal: it is proven that no %s beats it by more than %s."
                : "This plan keeps every rule. A better %s may exist, but it is proven that none beats it by more than %s.";
        return template.formatted(rival, shown);
    }

    private static String objective(SolvedPlan solved) {
        Evaluation evaluation = solved.evaluation();
        String sum =
                "Plans are ranked by their objective. This one's is %s: the total cost, plus %s for planning %s below the highest demand, plus %s for uneven loads."
                        .formatted(
                                Figures.amount(evaluation.objective()),
                                Figures.amount(solved.parameters().lambda1() * evaluation.shortfall()),
                                Figures.counted(evaluation.shortfall(), "unit"),
                                Figures.amount(solved.parameters().lambda2() * evaluation.imbalance()));
        Double bound = solved.bound();
        return bound == null ? sum : sum + " The proven lower bound is " + Figures.amount(bound) + ".";
    }

    private static double machines(PlanAnalysis analysis, Function<PeriodAnalysis, List<MachineChange>> changes) {
        return analysis.periods().stream()
                .map(changes)
                .flatMap(List::stream)
                .mapToDouble(MachineChange::count)
                .sum();
    }
}
