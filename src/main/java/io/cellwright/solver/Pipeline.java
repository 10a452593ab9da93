package io.cellwright.solver;

import io.cellwright.model.Plan;
import io.cellwright.solver.search.Budget;
import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Tune;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Decides which stage runs when, on which thread. */
final class Pipeline {
    private final Run run;
    private final Deadline deadline;
    private final Publisher publisher;
    private final Proofs proofs;

    Pipeline(Run run, Deadline deadline) {
        this.run = run;
        this.deadline = deadline;
        publisher = new Publisher(run, deadline);
        proofs = new Proofs(run);
    }

    void solve(Lanes lanes) {
        Search search = new Search(
                run.shop(), run.work(), new SplittableRandom(run.request().seed()), publisher::consider);
        Long moves = run.request().stop().iterationLimit();
        Budget budget = moves == null ? Budget.of(deadline.share(0.97)) : Budget.ofMoves(moves, deadline);
        Plan earlier = run.request().startFrom();
        Layout start = earlier == null ? search.firstLayout() : new WhatIf(run).layoutOf(earlier);
        run.offer(start);
        Candidate quick = search.anneal(start, 0.01, budget.part(0.05, 100L * search.machines()));
        publisher.flush();
        if (run.request().threads() > 1) {
            lanes.start(() -> prove(deadline.share(0.97)));
        } else if (moves == null) {
            prove(deadline.share(0.5));
        }
        int[][] fleet = IntStream.range(0, run.shop().periods())
                .mapToObj(t -> IntStream.range(0, run.shop().types())
                        .map(m -> quick.layout().fleet(t, m))
                        .toArray())
                .toArray(int[][]::new);
        while (!budget.exhausted()) {
            Budget round = budget.part(1, ((long) Tune.of("round", 20000)) * search.machines());
            Layout grouped = search.group(
                    fleet, round.part(Tune.of("s1", 0.3), ((long) Tune.of("round", 20000)) * search.machines() / 3));
            search.anneal(grouped, Tune.of("h2", 0.03), round.part(1));
            publisher.flush();
        }
    }

    private void prove(Deadline limit) {
        if (proofs.pooledFits()) {
            proofs.pooled(limit.share(0.5));
        }
        if (proofs.fullFits()) {
            proofs.full(false, limit);
            if (run.shop().parameters().lambda2() > 0 && !limit.passed()) {
                proofs.full(true, limit);
            }
        }
    }
}
