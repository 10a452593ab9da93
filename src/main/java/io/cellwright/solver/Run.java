package io.cellwright.solver;

import io.cellwright.model.MoveCosting;
import io.cellwright.solver.linear.Engine;
import io.cellwright.solver.routing.ExactRouting;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Shop;
import java.util.List;
import java.util.Optional;

/** What all stages of one solve share. */
record Run(
        SolveRequest request,
        Shop shop,
        List<Workload> work,
        ExactRouting routing,
        Engine engine,
        Incumbent incumbent) {
    static Run of(SolveRequest request, Engine engine, Incumbent incumbent) {
        Shop shop = new Shop(request.instance(), request.parameters());
        List<Workload> work = Workload.ofAllPeriods(shop, request.parameters().moves() == MoveCosting.WHOLE_BATCHES);
        return new Run(request, shop, work, new ExactRouting(shop, work), engine, incumbent);
    }

    /** Routes a layout and offers the plan. */
    void offer(Layout layout) {
        routing.plan(layout).ifPresent(incumbent::offer);
    }

    Optional<Layout> bestLayout() {
        return incumbent.best().map(best -> Layout.of(shop, best.plan().layouts()));
    }

    double tolerance() {
        return request.stop().gapTolerance();
    }

    /** About how many variables the full model has. */
    long fullSize() {
        return (2 * shop.routingChoices() + 2L * shop.periods() * shop.types()) * shop.cells();
    }
}
