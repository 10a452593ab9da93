package io.cellwright.solver;

import io.cellwright.solver.formulation.Formulation;
import io.cellwright.solver.linear.Effort;
import io.cellwright.solver.linear.Solution;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import io.cellwright.solver.shop.Tune;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The engine's work on whole models: the pooled relaxation and, where it is small enough, the full MILP. */
final class Proofs {
    private final Run run;
    private final Shop shop;
    private final Incumbent incumbent;

    Proofs(Run run) {
        this.run = run;
        shop = run.shop();
        incumbent = run.incumbent();
    }

    boolean pooledFits() {
        return shop.routingChoices() <= run.engine().comfortableSize() / 2;
    }

    boolean fullFits() {
        return run.fullSize() <= run.engine().comfortableSize() * 2L / 3;
    }

    /** Gives the fleet of the best pooled solution, by period and type. */
    Optional<int[][]> pooled(Deadline deadline) {
        Formulation model = Formulation.pooled(shop);
        Solution solution = solve(model, deadline, Math.max(run.tolerance() / 2, 1e-6));
        return solution.values()
                .map(model::layout)
                .map(layout -> IntStream.range(0, shop.periods())
                        .mapToObj(t -> IntStream.range(0, shop.types())
                                .map(m -> layout.fleet(t, m))
                                .toArray())
                        .toArray(int[][]::new));
    }

    /** Where no plan is known: a layout that keeps the rules of the floor, or the proof that there is none. */
    Optional<Layout> anyFloor(Deadline deadline) {
        Formulation model = Formulation.floorOnly(shop);
        Solution solution = run.engine().solve(model.model(), Effort.of(deadline, 0.5));
        if (solution.infeasible()) {
            incumbent.prove(solution.bound());
        }
        return solution.values().map(model::layout);
    }

    void full(boolean exact, Deadline deadline) {
        Formulation model = Formulation.full(shop, exact);
        solve(model, deadline, run.tolerance() / (exact || shop.parameters().lambda2() == 0 ? 1.2 : 10))
                .values()
                .ifPresent(values -> {
                    incumbent.offer(model.plan(values, t -> {
                        throw new IllegalStateException("the full model routes every period");
                    }));
                    run.offer(model.layout(values));
                });
    }

    private Solution solve(Formulation model, Deadline deadline, double gap) {
        Effort effort = Effort.of(deadline, gap)
                .startingAt(run.bestLayout().map(model::hint).orElse(List.of()))
                .beside(incumbent::objective, incumbent::prove);
        Solution solution = run.engine().solve(model.model(), effort);
        Tune.log("proof size " + model.model().size() + " bound " + solution.bound() + " in " + deadline.elapsed());
        incumbent.prove(solution.bound());
        return solution;
    }
}
