package io.cellwright.rendering;

import io.cellwright.analysis.CostUnit;
import io.cellwright.analysis.Saving;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.changes.MachineChange;
import io.cellwright.analysis.periods.PeriodAnalysis;
import io.cellwright.analysis.periods.PlanAnalysis;
import io.cellwright.analysis.periods.PlanWarning;
import io.cellwright.model.Evaluation;
import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Tag;
import io.cellwright.solver.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What the plan changes and saves, in plain words how far from the best it can be, and what to beware of. */
final class AnswerSection {

    private AnswerSection() {}

    static List<Tag> of(SolvedPlan solved, PlanAnalysis analysis) {
        List<Tag> content = new ArrayList<>();
        Saving saving = Saving.of(solved);
        if (saving == null) {
            content.add(Html.tiles(withoutSaving(solved, analysis)));
            content.addAll(TravelTiles.of(solved));
            content.add(Tag.of("p", "verdict").text(Verdict.of(solved)));
        } else {
            content.add(Tag.of("p", "verdict").text(Verdict.of(solved)));
            content.addAll(TravelTiles.of(solved));
            content.add(Html.tiles(withSaving(solved, saving, analysis)));
        }
        TodaysPrice.higherUtilization(solved).map(Html::warning).ifPresent(content::add);
        TodaysPrice.whyMissing(solved).map(Html::note).ifPresent(content::add);
        PlanWarning.of(solved.instance(), analysis).forEach(warning -> content.add(Html.warning(warning.detail())));
        int assumptions = solved.instance().assumptions().size();
        if (assumptions > 0) {
            content.add(Html.warning("The shop's data rests on %s, listed at the end. Check %s before you act."
                    .formatted(Figures.counted(assumptions, "assumption"), assumptions == 1 ? "it" : "them")));
        }
        content.add(Html.note(smallPrint(solved, saving != null)));
        return content;
    }

    private static List<Tag> withoutSaving(SolvedPlan solved, PlanAnalysis analysis) {
        CostUnit unit = CostUnit.of(solved.instance());
        List<Tag> tiles = new ArrayList<>();
        String total = Figures.amount(solved.evaluation().totalCost());
        tiles.add(Html.tile(unit.total(), unit.isMoney() ? unit.after(total) : total, horizon(solved)));
        Double gap = solved.gap();
        if (gap == null) {
            tiles.add(Html.tile("Gap", "unknown", "no bound is proven"));
        } else {
            String meaning = solved.outcome() == Outcome.OPTIMAL
                    ? "within the tolerance for optimal"
                    : "the most that is left to gain";
            tiles.add(
                    Html.tile("Gap", Figures.gap(gap), solved.fixedLayout() ? "for the given layout alone" : meaning));
        }
        if (solved.baseline() != null) {
            tiles.add(Html.tile("Today's layout", "must change", "it cannot be kept as it is"));
        }
        long placed = count(analysis, PeriodAnalysis::installed);
        tiles.add(Html.tile(
                "Machines to buy",
                machines(analysis, PeriodAnalysis::bought),
                "%s%s to move, %s to retire"
                        .formatted(
                                placed == 0 ? "" : Figures.amount((double) placed) + " to put in place, ",
                                machines(analysis, PeriodAnalysis::moved),
                                machines(analysis, PeriodAnalysis::retired))));
        return tiles;
    }

    private static List<Tag> withSaving(SolvedPlan solved, Saving saving, PlanAnalysis analysis) {
        CostUnit unit = CostUnit.of(solved.instance());
        String others = "%s to buy, %s to retire"
                .formatted(machines(analysis, PeriodAnalysis::bought), machines(analysis, PeriodAnalysis::retired));
        String moved = machines(analysis, PeriodAnalysis::moved);
        Tag total = total(solved, saving, unit);
        if (!unit.isMoney() || solved.instance().freeFirstPeriod()) {
            return List.of(Html.tile("Machines to move", moved, others), total);
        }
        double each = saving.perPeriod();
        return List.of(
                Html.tile("One-time outlay", unit.after(Figures.amount(saving.outlay())), changes(analysis)),
                Html.tile(
                        each < 0 ? "Extra cost a period" : "Saving a period",
                        unit.after(Figures.amount(Math.abs(each))),
                        "in running costs, on average"),
                payback(saving),
                total);
    }

    /** Such as "to move 8 machines, buy 1". */
    private static String changes(PlanAnalysis analysis) {
        List<String> pieces = new ArrayList<>();
        addChange(pieces, "move", count(analysis, PeriodAnalysis::moved));
        addChange(pieces, "buy", count(analysis, PeriodAnalysis::bought));
        addChange(pieces, "place", count(analysis, PeriodAnalysis::installed));
        addChange(pieces, "retire", count(analysis, PeriodAnalysis::retired));
        return pieces.isEmpty() ? "no machine changes" : "to " + String.join(", ", pieces);
    }

    private static void addChange(List<String> pieces, String verb, long count) {
        if (count > 0) {
            pieces.add(verb + " "
                    + (pieces.isEmpty() ? Figures.counted(count, "machine") : Figures.amount((double) count)));
        }
    }

    private static Tag total(SolvedPlan solved, Saving saving, CostUnit unit) {
        double amount = Math.abs(saving.inCost());
        double today = saving.today().totalCost();
        String label = "Net saving";
        if (saving.inCost() < 0) {
            label = unit.isMoney() ? "Extra cost" : "Extra travel";
        }
        String share = today > 0 ? ", %s of today's total".formatted(Figures.percent(amount / today)) : "";
        return Html.tile(label, unit.after(Figures.amount(amount)), horizon(solved) + share);
    }

    private static Tag payback(Saving saving) {
        Double periods = saving.payback();
        if (saving.outlay() <= 0) {
            return Html.tile("Payback", "–", "there is no outlay");
        }
        if (periods == null) {
            return Html.tile("Payback", "never", "the running costs do not fall");
        }
        String shown = Figures.exact(Math.ceil(10 * periods - 1e-9) / 10);
        boolean inTime = periods <= saving.plan().periods().size();
        return Html.tile(
                "Payback",
                shown + (shown.equals("1") ? " period" : " periods"),
                inTime ? "without interest" : "after the last period that is planned");
    }

    private static String smallPrint(SolvedPlan solved, boolean withSaving) {
        Evaluation evaluation = solved.evaluation();
        CostUnit unit = CostUnit.of(solved.instance());
        double forShortfall = solved.parameters().lambda1() * evaluation.shortfall();
        double forImbalance = solved.parameters().lambda2() * evaluation.imbalance();
        StringBuilder text = new StringBuilder("Plans are ranked by their objective. This one's is %s: its %s of %s"
                .formatted(
                        Figures.amount(evaluation.objective()),
                        unit.isMoney() ? "total cost" : "total",
                        unit.after(Figures.amount(evaluation.totalCost()))));
        if (Figures.shows(forShortfall)) {
            text.append(", plus a penalty of %s for planning %s below the highest demand"
                    .formatted(Figures.amount(forShortfall), Figures.counted(evaluation.shortfall(), "unit")));
        }
        if (Figures.shows(forImbalance)) {
            text.append(", plus a penalty of %s for uneven loads".formatted(Figures.amount(forImbalance)));
        }
        text.append('.');
        Double bound = solved.bound();
        Double gap = solved.gap();
        if (bound != null && gap != null) {
            text.append(" The proven lower bound%s is %s, a gap of %s."
                    .formatted(
                            solved.fixedLayout() ? " for the given layout" : "",
                            Figures.amount(bound),
                            Figures.gap(gap)));
            if (withSaving && !solved.fixedLayout()) {
                text.append(" The possible saving is today's objective less that bound.");
            }
        }
        if (solved.instance().freeFirstPeriod()) {
            text.append(" Buying and placing the first period's machines is not counted, as the shop's data asks.");
        }
        if (!unit.isMoney()) {
            text.append(" This shop counts ")
                    .append(unit.label())
                    .append(", not money, so there is no payback to state.");
        }
        return text.toString();
    }

    private static String horizon(SolvedPlan solved) {
        return "over " + Figures.counted(solved.instance().periods().size(), "period");
    }

    private static String machines(PlanAnalysis analysis, Function<PeriodAnalysis, List<MachineChange>> changes) {
        return Figures.amount((double) count(analysis, changes));
    }

    private static long count(PlanAnalysis analysis, Function<PeriodAnalysis, List<MachineChange>> changes) {
        return analysis.periods().stream()
                .map(changes)
                .flatMap(List::stream)
                .mapToLong(MachineChange::count)
                .sum();
    }
}
