package io.cellwright.solver;

import io.cellwright.model.Plan;
import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Tune;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Decides which stage runs when, on which thread. The first thread searches. The second works on the bound, and
 * searches once that is done. A single thread does both in turn.
 */
final class Pipeline {
    /** Of the time, what the engine gets at the end where the search does not see the whole objective. */
    private static final double POLISHING_SHARE = 0.2;

    private final Run run;
    private final Deadline deadline;
    private final Publisher publisher;
    private final SplittableRandom random;
    private final AtomicReference<Optional<Fleet>> fleet = new AtomicReference<>(Optional.empty());

    Pipeline(Run run, Deadline deadline) {
        this.run = run;
        this.deadline = deadline;
        publisher = new Publisher(run, deadline);
        random = new SplittableRandom(run.request().seed());
    }

    void solve(Lanes lanes) {
        Rounds rounds = rounds(random.split(), true);
        Plan earlier = run.request().startFrom();
        Layout start = earlier == null ? rounds.firstLayout() : new WhatIf(run).layoutOf(earlier);
        Deadline firstPlan = deadline.share(1);
        run.offer(start);
        // The last plan must still be routed and checked, which takes about as long as the first.
        Deadline end = deadline.atMost(
                Math.max(deadline.remaining() / 2, deadline.remaining() - 0.05 - firstPlan.elapsed() / 2));
        Long moves = run.request().stop().iterationLimit();
        Budget budget = moves == null ? Budget.of(end) : Budget.ofMoves(moves, end);
        int threads = moves == null ? run.request().threads() : 1;
        Proofs proofs = new Proofs(run, found -> fleet.set(Optional.of(found)));
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        for (int lane = 1; lane < threads; lane++) {
            SplittableRandom own = random.split();
            boolean proving = lane == 1;
            lanes.start(() -> {
                if (proving) {
                    prove(proofs, end, begun);
                }
                rounds(own, false).run(Budget.of(end));
            });
        }
        rounds.descend(start, budget.part(0.03));
        if (threads == 1) {
            prove(proofs, moves == null ? end.share(run.small() ? 0.5 : 0.3) : end, begun);
        }
        begun.join();
        rounds.run(run.searchMissesCosts() && moves == null ? budget.part(1 - POLISHING_SHARE) : budget);
        if (moves == null) {
            publisher.best().ifPresent(best -> polish(best, Integer.MAX_VALUE, end, random));
            rounds.run(budget);
        }
    }

    private void prove(Proofs proofs, Deadline end, CompletableFuture<Boolean> begun) {
        try {
            proofs.begin(end);
        } finally {
            begun.complete(true);
        }
        proofs.finish(end);
    }

    private Rounds rounds(SplittableRandom own, boolean polishing) {
        return new Rounds(run, publisher, own, fleet::get, best -> {
            if (polishing && run.small() && !run.reproducible() && best.feasible()) {
                polish(best, run.searchMissesCosts() ? 4 : (int) Tune.of("nb", 0), deadline.share(0.1), own);
            }
        });
    }

    /** Exact routing of a layout by the engine, and then MILP neighbourhoods of the best plan. */
    private void polish(Candidate candidate, int patience, Deadline limit, SplittableRandom own) {
        if (!limit.passed()) {
            LayoutPricing pricing = new LayoutPricing(run, candidate.layout());
            pricing.refine(limit, () -> pricing.plan().ifPresent(run.incumbent()::offer));
            new Neighbourhoods(run, own).improve(patience, limit);
        }
    }
}
