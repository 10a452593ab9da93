package io.cellwright.solver;

import io.cellwright.solver.formulation.Formulation;
import io.cellwright.solver.formulation.Places;
import io.cellwright.solver.linear.Effort;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fix-and-optimize: the engine chooses the machines of one or two cells over a few periods, and all their routing.
 * Unlike the search, it sees whole batches, whole volumes and the imbalance exactly.
 */
final class Neighbourhoods {
    private static final double SECONDS_EACH = 2;

    private final Run run;
    private final Shop shop;
    private final SplittableRandom random;

    Neighbourhoods(Run run, SplittableRandom random) {
        this.run = run;
        this.random = random;
        shop = run.shop();
    }

    /** Tries neighbourhoods of the best plan until so many in a row have gained nothing. */
    void improve(int patience, Deadline deadline) {
        long perPeriod = run.fullSize() / shop.periods();
        int room = run.engine().comfortableSize() / 4;
        for (int failures = 0; failures < patience && perPeriod <= room && !deadline.passed(); failures++) {
            Optional<Incumbent.Best> best = run.incumbent().best();
            int length =
                    1 + random.nextInt((int) Math.min(shop.periods(), Math.max(1, room / 2 / Math.max(1, perPeriod))));
            if (best.isPresent() && improves(best.get(), length, deadline.atMost(SECONDS_EACH))) {
                failures = -1;
            }
        }
    }

    private boolean improves(Incumbent.Best best, int length, Deadline deadline) {
        int first = random.nextInt(shop.periods() - length + 1);
        int one = random.nextInt(shop.cells());
        int other = random.nextInt(shop.cells());
        Places free = (t, c) -> t >= first && t < first + length && (c == one || c == other);
        Layout layout = Layout.of(shop, best.plan().layouts());
        boolean exact = run.imbalanceShare(best.evaluation()) > run.tolerance();
        Formulation model = Formulation.neighbourhood(shop, layout, free, exact);
        double known = best.evaluation().objective()
                - IntStream.range(0, shop.periods())
                        .filter(t -> !free.contain(t, one))
                        .mapToDouble(
                                t -> run.workCost(best.evaluation().periods().get(t)))
                        .sum();
        Effort effort = Effort.of(deadline, run.tolerance() / 10)
                .startingAt(model.hint(layout))
                .beside(() -> known, bound -> {});
        return run.engine()
                .solve(model.model(), effort)
                .values()
                .map(values ->
                        run.incumbent().offer(model.plan(values, best.plan().periods()::get)))
                .filter(found -> found.feasible()
                        && found.objective() < best.evaluation().objective() * (1 - 1e-6))
                .isPresent();
    }
}
