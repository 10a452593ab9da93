package io.cellwright.rendering;

import io.cellwright.analysis.CostUnit;
import io.cellwright.analysis.Saving;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.Uncertainty;
import io.cellwright.model.Parameters;
import io.cellwright.rendering.page.Figures;
import io.cellwright.solver.Outcome;

/** What a plan saves and how much better another could be, in a few sentences. */
final class Verdict {

    /** Up to this share of the saving, the penalties for shortfall and imbalance are left to the small print. */
    private static final double NEGLIGIBLE = 0.005;

    private final SolvedPlan solved;
    private final CostUnit unit;

    private Verdict(SolvedPlan solved) {
        this.solved = solved;
        this.unit = CostUnit.of(solved.instance());
    }

    static String of(SolvedPlan solved) {
        Verdict verdict = new Verdict(solved);
        Saving saving = Saving.of(solved);
        String achieved = saving == null ? "This plan keeps every rule." : verdict.achieved(saving);
        if (solved.fixedLayout()) {
            return achieved + " " + verdict.byGap() + " Other layouts were not tried, and one may do much better.";
        }
        return achieved + " " + (saving == null ? verdict.byGap() : verdict.bySaving(saving));
    }

    /** What a bound compares the plan with. */
    static String rival(SolvedPlan solved) {
        return solved.fixedLayout() ? "routing of the given layout" : "plan";
    }

    private String achieved(Saving saving) {
        String horizon = Figures.counted(solved.instance().periods().size(), "period");
        String first = "Against today's layout, this plan %s over %s.".formatted(change(saving.inCost()), horizon);
        Double most = saving.most();
        boolean alike = change(saving.inCost()).equals(change(saving.inObjective()));
        boolean close = Math.abs(saving.inObjective() - saving.inCost()) <= NEGLIGIBLE * Math.abs(saving.inCost());
        if (alike || (close && (most == null || saving.inCost() <= most))) {
            return first;
        }
        return first
                + " With the penalties for shortfall and uneven loads counted in, it %s."
                        .formatted(change(saving.inObjective()));
    }

    private String change(double saved) {
        if (!Figures.shows(saved)) {
            return "saves nothing";
        }
        if (saved > 0) {
            return "saves " + unit.after(Figures.amount(saved));
        }
        return (unit.isMoney() ? "costs " : "takes ") + unit.after(Figures.amount(-saved)) + " more";
    }

    private String byGap() {
        String rival = rival(solved);
        Double gap = solved.gap();
        if (gap == null || gap >= 1) {
            return "No bound%s is proven, so a much better %s may exist."
                    .formatted(gap == null ? "" : " above 0", rival);
        }
        String shown = Figures.gap(gap);
        if (shown.equals(Figures.gap(0))) {
            return "It is proven that no %s is better.".formatted(rival);
        }
        String template = solved.outcome() == Outcome.OPTIMAL
                ? "Its gap is within the tolerance: it is proven that no %s beats it by more than %s."
                : "A better %s may exist, but it is proven that none beats it by more than %s.";
        return template.formatted(rival, shown);
    }

    private String bySaving(Saving saving) {
        Double most = saving.most();
        Double share = saving.provenShare();
        if (most == null || share == null) {
            return byGap();
        }
        if (share == 1) {
            return "It is proven that no plan does better.";
        }
        // A bound is one on the objective, so a plan with higher penalties could save more money.
        String counting = hasPenalties() ? ", penalties included" : "";
        if (most <= 0) {
            return "It is proven that no plan saves anything under these rules%s.".formatted(counting);
        }
        String limit = unit.after(Figures.atMost(most)) + counting;
        if (solved.outcome() == Outcome.OPTIMAL) {
            return "It counts as optimal: it is proven that no plan saves more than %s.".formatted(limit);
        }
        int percent = (int) (100 * share);
        if (percent == 0) {
            return "A better plan may exist, but it is proven that none saves more than %s.".formatted(limit);
        }
        return "It is proven that no plan saves more than %s, so this one gets at least %d%% of the possible saving."
                .formatted(limit, percent);
    }

    private boolean hasPenalties() {
        Parameters prices = solved.parameters();
        return prices.lambda2() > 0
                || (prices.lambda1() > 0 && Uncertainty.of(solved.instance()).inDemand());
    }
}
