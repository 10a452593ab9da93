package io.cellwright.studies.report;

import io.cellwright.analysis.CostUnit;
import io.cellwright.rendering.TodaysPrice;
import io.cellwright.rendering.page.Figures;
import io.cellwright.solver.Outcome;
import io.cellwright.studies.report.LimitSavings.Priced;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Such as "6 moves give 70% of the saving. 12 moves give 90% of it. 30 moves give all of it: 400,000 EUR." */
final class LimitHeadline {

    /** A gap is wide where it leaves more than this share of the largest saving open. */
    private static final double WIDE = 0.05;

    private final LimitSavings line;
    private final CostUnit unit;

    private LimitHeadline(LimitSavings line) {
        this.line = line;
        unit = CostUnit.of(line.source().instance());
    }

    static String of(LimitSavings line) {
        LimitHeadline headline = new LimitHeadline(line);
        List<String> sentences = new ArrayList<>();
        if (!line.againstToday()) {
            sentences.add(headline.withoutToday());
        }
        sentences.addAll(line.best() > 0 && Figures.shows(line.best()) ? headline.shares() : headline.noSaving());
        headline.wideGap().ifPresent(sentences::add);
        return String.join(" ", sentences);
    }

    private String withoutToday() {
        Priced tightest = line.runs().get(0);
        return "%s Savings here are against %s, which has the tightest limit with a plan: it takes %s, for a total of %s."
                .formatted(
                        TodaysPrice.whyMissing(line.source())
                                .orElse(
                                        "The shop's data has no layout today, so only moves after the first period count."),
                        line.reference(),
                        Figures.counted(tightest.moved(), "move"),
                        unit.after(Figures.amount(tightest.run().score().totalCost())));
    }

    private List<String> shares() {
        double best = line.best();
        List<String> sentences = new ArrayList<>();
        double said = 0;
        for (Priced one : line.byMoves()) {
            if (one.saved() > said) {
                sentences.add("%s %s %s%s%s."
                        .formatted(
                                Figures.counted(one.moved(), "move"),
                                one.moved() == 1 ? "gives" : "give",
                                one.saved() < best ? Figures.share(one.saved() / best) : "all",
                                sentences.isEmpty() ? " of the saving" : " of it",
                                one.saved() < best ? "" : ": " + unit.after(Figures.amount(best))));
                said = one.saved();
            }
        }
        return sentences;
    }

    private List<String> noSaving() {
        String nothing = "No run saves anything against %s.".formatted(line.reference());
        if (!Figures.shows(line.best())) {
            return List.of(nothing);
        }
        Priced best = Collections.max(line.byMoves(), Comparator.comparingDouble(Priced::saved));
        return List.of(
                nothing,
                "The best takes %s, and is worse by %s."
                        .formatted(Figures.counted(best.moved(), "move"), unit.after(Figures.amount(-best.saved()))));
    }

    private Optional<String> wideGap() {
        if (line.runs().stream().anyMatch(one -> one.saving().bound() == null)) {
            return Optional.of(
                    "These are only the best plans found: some runs have no proven bound, so much better ones may exist.");
        }
        return line.runs().stream()
                .filter(one -> one.run().plan().outcome() != Outcome.OPTIMAL)
                .filter(one -> open(one) > WIDE * Math.abs(line.best()))
                .max(Comparator.comparingDouble(LimitHeadline::open))
                .map(one -> "These are only the best plans found: with %s, one may exist that is better by up to %s."
                        .formatted(
                                one.run().parameters().maxRelocations() == null
                                        ? "no limit"
                                        : "a limit of " + one.limit(),
                                unit.after(Figures.atMost(open(one)))));
    }

    private static double open(Priced one) {
        return Objects.requireNonNull(one.saving().most()) - one.saved();
    }
}
