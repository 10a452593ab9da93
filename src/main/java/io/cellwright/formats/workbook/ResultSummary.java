package io.cellwright.formats.workbook;

import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Parameters;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The first sheet of a result: what the plan costs, how good it is, and under which parameters. */
final class ResultSummary {

    private ResultSummary() {}

    static void write(SolvedPlan solved, Book book) {
        List<Line> lines = new ArrayList<>();
        lines.add(new Line("Shop", Content.of(solved.instance().name()), ""));
        lines.add(outcome(solved));
        lines.addAll(figures(solved));
        lines.addAll(baseline(solved));
        lines.addAll(parameters(solved.parameters()));
        book.table("Summary", Line.columns("Figure"), lines.stream());
    }

    private static Line outcome(SolvedPlan solved) {
        Outcome outcome = solved.outcome();
        if (outcome == null) {
            return new Line(
                    "Outcome",
                    Content.of("best so far"),
                    "The plan keeps every rule, but the search did not run to its end.");
        }
        return new Line(
                "Outcome",
                Content.of(outcome.name()),
                outcome == Outcome.OPTIMAL
                        ? "Proven to be the best plan, within the gap tolerance."
                        : "The plan keeps every rule. A better one may exist, by at most the gap.");
    }

    private static List<Line> figures(SolvedPlan solved) {
        Evaluation plan = solved.evaluation();
        String rivals = solved.fixedLayout() ? "No plan with this layout" : "No plan";
        return List.of(
                new Line(
                        "Total cost",
                        Content.of(plan.totalCost(), Style.AMOUNT),
                        "Money over all periods. The sheet Costs breaks it down."),
                new Line(
                        "Shortfall",
                        Content.of(plan.shortfall(), Style.WHOLE),
                        "Units by which the volumes stay below the highest demand."),
                new Line(
                        "Imbalance",
                        Content.of(plan.imbalance(), Style.AMOUNT),
                        "How unevenly the machines within cells are loaded; 0 is even."),
                new Line(
                        "Objective",
                        Content.of(plan.objective(), Style.AMOUNT),
                        "Total cost + lambda1 × shortfall + lambda2 × imbalance."),
                new Line(
                        "Bound",
                        Content.of(solved.bound(), Style.AMOUNT),
                        solved.bound() == null
                                ? "No bound has been proven."
                                : rivals + " has a lower objective than this."),
                new Line("Gap", Content.of(solved.gap(), Style.FINE_PERCENT), "(objective − bound) / objective."));
    }

    private static List<Line> baseline(SolvedPlan solved) {
        Baseline baseline = solved.baseline();
        if (baseline == null) {
            return List.of();
        }
        Evaluation kept = baseline.evaluation();
        if (kept == null) {
            return List.of(new Line(
                    "Today's layout",
                    Content.of("cannot be kept"),
                    baseline.obstacles().stream().limit(3).collect(Collectors.joining(" "))));
        }
        return List.of(
                new Line(
                        "Cost with today's layout",
                        Content.of(kept.totalCost(), Style.AMOUNT),
                        "The total cost if no machine is bought, moved or retired."),
                new Line(
                        "Saving",
                        Content.of(kept.totalCost() - solved.evaluation().totalCost(), Style.AMOUNT),
                        "That cost less this plan's."));
    }

    private static List<Line> parameters(Parameters parameters) {
        return List.of(
                new Line(
                        "alpha",
                        Content.of(parameters.alpha(), Style.GENERAL),
                        "How much of the range of demand must be met, from 0 to 1."),
                new Line(
                        "lambda1",
                        Content.of(parameters.lambda1(), Style.GENERAL),
                        "The price of a unit of shortfall."),
                new Line(
                        "lambda2",
                        Content.of(parameters.lambda2(), Style.GENERAL),
                        "The price of a unit of imbalance."),
                new Line(
                        "capacity",
                        Content.of(parameters.capacity().name()),
                        "Whether capacity is read from its high or its low side."),
                new Line(
                        "moves",
                        Content.of(parameters.moves().name()),
                        "Whether a part of a batch costs a whole move."),
                new Line("balance", Content.of(parameters.balance().name()), "How imbalance is measured."));
    }
}
