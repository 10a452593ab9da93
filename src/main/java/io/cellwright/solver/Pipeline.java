package io.cellwright.solver;

import io.cellwright.model.Plan;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Decides which stage runs when, on which thread. The first thread searches. The second works on the bound, and
 * searches once that is done. Any others search. A single thread does both in turn.
 */
final class Pipeline {
    /** Of the time, what the engine gets at the end where it can see more than the search. */
    private static final double POLISHING_SHARE = 0.2;

    private static final int LAST_PATIENCE = 20;

    private final Run run;
    private final Deadline deadline;
    private final Publisher publisher;
    private final SplittableRandom random;
    private final AtomicReference<Optional<Fleet>> fleet = new AtomicReference<>(Optional.empty());
    /** Done once the first bound has given a fleet to start from. */
    private final CompletableFuture<Boolean> begun = new CompletableFuture<>();

    Pipeline(Run run, Deadline deadline) {
        this.run = run;
        this.deadline = deadline;
        publisher = new Publisher(run, deadline);
        random = new SplittableRandom(run.request().seed());
    }

    void solve(Lanes lanes) {
        Rounds rounds = rounds();
        Plan earlier = run.request().startFrom();
        Layout start = earlier == null ? rounds.firstLayout() : new WhatIf(run).layoutOf(earlier);
        Deadline firstPlan = deadline.share(1);
        run.offer(start);
        // The last plan must still be routed and checked, which takes less time than the first.
        double left = deadline.remaining();
        Deadline end = deadline.atMost(Math.max(left / 2, left - 0.05 - firstPlan.elapsed() / 2));
        Long moves = run.request().stop().iterationLimit();
        Budget budget = moves == null ? Budget.of(end) : Budget.ofMoves(moves, end);
        int threads = moves == null ? run.request().threads() : 1;
        for (int lane = 1; lane < threads; lane++) {
            lanes.start(helper(lane == 1, random.split(), end));
        }
        rounds.descend(start, budget.part(0.02));
        if (threads == 1) {
            prove(moves == null ? end.share(run.small() ? 0.5 : 0.3) : end);
        }
        begun.join();
        rounds.secure(budget.part(0.4));
        if (earlier != null) {
            rounds.refine(budget.part(0.3));
        }
        if (moves == null) {
            searchAndPolish(rounds, budget, end);
        } else {
            rounds.run(budget, found -> {});
        }
    }

    private void searchAndPolish(Rounds rounds, Budget budget, Deadline end) {
        Polisher polisher = new Polisher(run, random, end);
        rounds.run(run.searchMissesCosts() || run.small() ? budget.part(1 - POLISHING_SHARE) : budget, found -> {
            if (found.feasible() && run.small() && run.searchMissesCosts()) {
                polisher.polish(found.layout(), 1, end.share(0.15));
            }
        });
        run.bestLayout().ifPresent(best -> polisher.polish(best, LAST_PATIENCE, end));
        rounds.run(budget, found -> {});
    }

    private Runnable helper(boolean proving, SplittableRandom own, Deadline end) {
        return () -> {
            if (proving) {
                prove(end);
            }
            begun.join();
            if (!end.passed()) {
                Rounds rounds = new Rounds(run, publisher, own, fleet::get);
                // A thread that comes late to a large shop could not catch up, so it goes on from the best layout.
                if (proving && !run.small()) {
                    rounds.refine(Budget.of(end).part(0.5));
                    rounds.refine(Budget.of(end));
                }
                rounds.run(Budget.of(end), found -> {});
            }
        };
    }

    private Rounds rounds() {
        return new Rounds(run, publisher, random.split(), fleet::get);
    }

    private void prove(Deadline end) {
        try {
            Proofs proofs = new Proofs(run, found -> fleet.set(Optional.of(found)));
            proofs.begin(end);
            begun.complete(true);
            proofs.finish(end);
        } finally {
            begun.complete(true);
        }
    }
}
