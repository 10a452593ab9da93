package io.cellwright.studies.report;

import io.cellwright.analysis.Saving;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Evaluation;
import io.cellwright.solver.Baseline;
import io.cellwright.studies.StudyParameter;
import io.cellwright.studies.report.StudyResults.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the runs save that differ only in their limit on relocations. They are set against today's layout or, where that
 * has no price, against the run with the tightest limit.
 *
 * @param source the run that knows most about the price of today's layout
 * @param runs from the tightest limit to the loosest
 */
record LimitSavings(SolvedPlan source, List<Priced> runs) {

    /** A run and its saving. */
    record Priced(Result run, Saving saving) {

        long moved() {
            return run.plan().evaluation().relocations();
        }

        double saved() {
            return saving.inObjective();
        }

        String limit() {
            return StudyParameter.text(StudyParameter.MAX_RELOCATIONS.of(run.parameters()));
        }
    }

    static LimitSavings of(List<Result> line) {
        // Today's layout costs the same under every limit, so any run's price of it serves all.
        SolvedPlan source = line.stream()
                .map(Result::plan)
                .filter(plan -> plan.baseline() != null)
                .min(Comparator.comparingDouble(
                        plan -> today(plan).map(Evaluation::objective).orElse(Double.MAX_VALUE)))
                .orElse(line.get(0).plan());
        Evaluation reference = today(source).orElse(line.get(0).plan().evaluation());
        List<Priced> runs = new ArrayList<>();
        for (int n = 0; n < line.size(); n++) {
            // A bound that holds under a looser limit holds under a tighter one too.
            Double bound = line.stream()
                    .skip(n)
                    .flatMap(run -> Stream.ofNullable(run.plan().bound()))
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            runs.add(new Priced(
                    line.get(n), new Saving(reference, line.get(n).plan().evaluation(), bound)));
        }
        return new LimitSavings(source, runs);
    }

    private static Optional<Evaluation> today(SolvedPlan plan) {
        return Optional.ofNullable(plan.baseline()).map(Baseline::evaluation);
    }

    boolean againstToday() {
        return today(source).isPresent();
    }

    /** What the runs are set against, in a sentence. */
    String reference() {
        return againstToday() ? "today's layout" : "run " + runs.get(0).run().number();
    }

    /** The largest saving. */
    double best() {
        return runs.stream().mapToDouble(Priced::saved).max().orElseThrow();
    }

    /** Of the runs that move equally many machines, the best comes first. */
    List<Priced> byMoves() {
        return runs.stream()
                .sorted(Comparator.comparingLong(Priced::moved).thenComparingDouble(one -> -one.saved()))
                .toList();
    }
}
