package io.cellwright.studies;

import io.cellwright.rendering.page.Figures;
import io.cellwright.rendering.page.Html;
import io.cellwright.rendering.page.Tag;
import io.cellwright.solver.Outcome;
import io.cellwright.studies.Findings.Result;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The headline figures of a study, and what turning each dial does. */
final class SummarySection {
    private SummarySection() {}

    static List<Tag> of(Findings findings) {
        List<String> points = new ArrayList<>();
        findings.grid().varied().forEach(dial -> effect(findings, dial).ifPresent(points::add));
        infeasible(findings).ifPresent(points::add);
        points.add(lambda1Advice(findings));
        if (findings.results().isEmpty()) {
            return List.of(Html.paragraph("No run has a plan."), Html.bullets(points));
        }
        return List.of(tiles(findings), Html.bullets(points), Html.note(precision(findings)));
    }

    private static Tag tiles(Findings findings) {
        List<Result> results = findings.results();
        Comparator<Result> byCost =
                Comparator.comparingDouble(result -> result.score().totalCost());
        return Html.tiles(List.of(
                costTile("Lowest total cost", Collections.min(results, byCost)),
                costTile("Highest total cost", Collections.max(results, byCost)),
                Html.tile(
                        "Unbeaten runs",
                        String.valueOf(
                                results.stream().filter(findings::unbeaten).count()),
                        "of " + results.size() + " with a plan"),
                Html.tile(
                        "Layouts",
                        String.valueOf(
                                results.stream().map(Result::layout).distinct().count()),
                        "that differ in some period")));
    }

    private static Tag costTile(String label, Result result) {
        return Html.tile(
                label,
                Figures.amount(result.score().totalCost()),
                "run %d, %s short"
                        .formatted(
                                result.number(), Figures.counted(result.score().shortfall(), "unit")));
    }

    /** From one end to the other of the first of the longest lines along a dial. */
    private static Optional<String> effect(Findings findings, Dial dial) {
        return findings.linesAlong(dial).stream()
                .filter(line -> line.size() > 1)
                .max(Comparator.comparingInt(List::size))
                .map(line -> {
                    Result from = line.get(0);
                    Result to = line.get(line.size() - 1);
                    String others = findings.others(dial, from.parameters());
                    return "Raising %s from %s to %s%s %s, %s and %s."
                            .formatted(
                                    dial.symbol(),
                                    Figures.exact(dial.of(from.parameters())),
                                    Figures.exact(dial.of(to.parameters())),
                                    others.isEmpty() ? "" : " (at " + others + ")",
                                    change("cost", Score::totalCost, from, to),
                                    change("shortfall", Score::shortfall, from, to),
                                    change("imbalance", Score::imbalance, from, to));
                });
    }

    private static String change(String name, ToDoubleFunction<Score> figure, Result from, Result to) {
        String before = Figures.amount(figure.applyAsDouble(from.score()));
        String after = Figures.amount(figure.applyAsDouble(to.score()));
        return before.equals(after)
                ? "leaves the %s at %s".formatted(name, before)
                : "takes the %s from %s to %s".formatted(name, before, after);
    }

    /** λ1 and λ2 are only prices, so α alone decides whether a plan exists. */
    private static Optional<String> infeasible(Findings findings) {
        String alphas = findings.jobs().stream()
                .filter(job -> job.outcome() == Outcome.INFEASIBLE)
                .map(job -> job.parameters().alpha())
                .distinct()
                .sorted()
                .map(Figures::exact)
                .collect(Collectors.joining(", "));
        return alphas.isEmpty()
                ? Optional.empty()
                : Optional.of("No plan is possible at α = " + alphas + ". The reports of those runs say why.");
    }

    private static String lambda1Advice(Findings findings) {
        Lambda1Range range = Lambda1Range.of(findings.instance());
        Double low = range.low();
        if (low == null || Collections.max(findings.grid().values(Dial.LAMBDA1)) > low) {
            return range.detail();
        }
        return "%s This study stays below that range; to see volumes respond, try λ1 = %s."
                .formatted(
                        range.detail(),
                        range.values().stream().map(Figures::exact).collect(Collectors.joining("; ")));
    }

    private static String precision(Findings findings) {
        DoubleSummaryStatistics gaps = findings.results().stream()
                .map(result -> result.plan().gap())
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        String quality = gaps.getCount() < findings.results().size()
                ? "Some runs have no proven bound, so differences between runs may come from the search."
                : "The largest gap is %s. Smaller differences between runs may come from the search."
                        .formatted(Figures.gap(gaps.getMax()));
        boolean fixed = findings.jobs().get(0).fixedLayout();
        return fixed ? "All runs keep one given layout. " + quality : quality;
    }
}
