package io.cellwright.solver.stages;

import io.cellwright.solver.milp.engine.EngineOptions;
import io.cellwright.solver.milp.formulation.Formulation;
import io.cellwright.solver.milp.formulation.FreeCells;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.progress.Incumbent;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.tuning.Stage;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fix-and-optimize: the engine chooses the machines of two cells over a few periods, and all their routing.
 * Unlike the search, it sees whole batches, whole volumes and the imbalance exactly.
 */
final class FixAndOptimize {
    private static final double SECONDS_EACH = 2;

    private final SolveContext context;
    private final Problem problem;
    private final SplittableRandom random;

    FixAndOptimize(SolveContext context, SplittableRandom random) {
        this.context = context;
        this.random = random;
        problem = context.problem();
    }

    /** Tries neighbourhoods of the best plan until so many in a row have gained nothing. */
    void improve(int patience, Deadline deadline) {
        long perPeriod = context.problem().size() / problem.periods();
        int room = context.engine().comfortableSize() / 4;
        for (int failures = 0; failures < patience && perPeriod <= room && !deadline.passed(); failures++) {
            Optional<Incumbent.Best> best = context.incumbent().best();
            long longest = Math.min(problem.periods(), Math.max(1, room / 2 / Math.max(1, perPeriod)));
            // Single periods are quick, so they come first.
            int length = failures < problem.periods() ? 1 : 1 + random.nextInt((int) longest);
            if (best.isPresent() && improves(best.get(), length, deadline.atMost(SECONDS_EACH))) {
                failures = -1;
            }
        }
    }

    private boolean improves(Incumbent.Best best, int length, Deadline deadline) {
        int first = random.nextInt(problem.periods() - length + 1);
        int one = random.nextInt(problem.cells());
        int other = (one + 1 + random.nextInt(Math.max(1, problem.cells() - 1))) % problem.cells();
        FreeCells free = (t, c) -> t >= first && t < first + length && (c == one || c == other);
        Layout layout = Layout.of(problem, best.plan().layouts());
        boolean exact = context.imbalanceShare() > context.tolerance();
        Formulation model = Formulation.neighbourhood(problem, layout, free, exact);
        double known = best.evaluation().objective()
                - IntStream.range(0, problem.periods())
                        .filter(t -> !free.contain(t, one))
                        .mapToDouble(t -> context.problem()
                                .workCost(best.evaluation().periods().get(t)))
                        .sum();
        EngineOptions options = EngineOptions.of(deadline, context.tolerance() / 10)
                .startingAt(model.hint(layout))
                .beside(() -> known, bound -> {});
        return context.engine()
                .solve(model.model(), options)
                .values()
                .map(values -> context.incumbent()
                        .offer(
                                Stage.FIX_AND_OPTIMIZE,
                                model.plan(values, best.plan().periods()::get)))
                .filter(found -> found.feasible()
                        && found.objective() < best.evaluation().objective() * (1 - 1e-6))
                .isPresent();
    }
}
