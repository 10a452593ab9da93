package io.cellwright.solver;

import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.search.Progress;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import java.util.SplittableRandom;

/** The engine's work on plans. It sees whole batches, whole volumes and the imbalance, which the path LP only nears. */
final class Polisher {
    private static final long MOVES_FOR_EACH_MACHINE = 1_000;

    private final Run run;
    private final SplittableRandom random;
    private final EnginePrice price;
    private final Neighbourhoods neighbourhoods;

    Polisher(Run run, SplittableRandom random, Deadline deadline) {
        this.run = run;
        this.random = random;
        price = new EnginePrice(run, deadline);
        neighbourhoods = new Neighbourhoods(run, random);
    }

    /** Routes a layout exactly, anneals it at exact prices where they matter, and tries MILP neighbourhoods. */
    void polish(Layout layout, int patience, Deadline deadline) {
        if (deadline.passed()) {
            return;
        }
        route(layout, deadline);
        if (run.imbalanceMatters()
                && run.fullSize() / run.shop().periods() <= run.engine().comfortableSize() / 4) {
            Search search = new Search(run.shop(), run.work(), random, Progress.NONE);
            Layout from = random.nextBoolean() ? layout : run.bestLayout().orElse(layout);
            double heat =
                    Search.COOL * Math.pow(Search.HOT / Search.COOL, run.toy() ? 0.5 + random.nextDouble() / 2 : 0);
            Budget budget = Budget.of(deadline).part(0.7, MOVES_FOR_EACH_MACHINE * search.machines());
            Candidate found = search.anneal(from, heat, price, budget);
            if (found.feasible()) {
                route(found.layout(), deadline);
            }
        }
        neighbourhoods.improve(patience, deadline);
    }

    private void route(Layout layout, Deadline deadline) {
        LayoutPricing pricing = new LayoutPricing(run, layout);
        pricing.refine(deadline, () -> pricing.plan().ifPresent(run.incumbent()::offer));
    }
}
