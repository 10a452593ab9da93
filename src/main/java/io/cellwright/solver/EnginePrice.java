package io.cellwright.solver;

import io.cellwright.solver.formulation.Formulation;
import io.cellwright.solver.linear.Effort;
import io.cellwright.solver.linear.LinearModel;
import io.cellwright.solver.routing.Router;
import io.cellwright.solver.routing.RoutingView;
import io.cellwright.solver.search.WorkPrice;
import io.cellwright.solver.shop.Deadline;
import io.cellwright.solver.shop.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prices a period by the engine's routing LP, which has the imbalance exactly. It is slow, so it remembers. */
final class EnginePrice implements WorkPrice {
    private static final int MOST_REMEMBERED = 100_000;

    private final Run run;
    private final Deadline deadline;
    private final WorkPrice rough;
    private final Map<Floor, Double> known = new HashMap<>();

    /** The cells of a period as sorted lists of types, with their numbers forgotten. */
    private record Floor(int period, Map<List<Integer>, Long> cells) {}

    EnginePrice(Run run, Deadline deadline) {
        this.run = run;
        this.deadline = deadline;
        rough = WorkPrice.asRouted(run.shop());
    }

    @Override
    public double of(int t, Router router) {
        RoutingView view = router.view();
        List<List<Integer>> cells = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(run.shop().cells())
                .toList();
        IntStream.range(0, view.machineNumbers())
                .filter(i -> view.cellOf(i) != Router.OUTSIDE)
                .forEach(i -> cells.get(view.cellOf(i)).add(view.typeOf(i)));
        cells.forEach(Collections::sort);
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        Floor floor = new Floor(t, cells.stream().collect(Collectors.groupingBy(cell -> cell, Collectors.counting())));
        double exact = known.computeIfAbsent(floor, key -> solve(t, cells, router.cost()));
        return Double.isFinite(exact) ? exact : rough.of(t, router);
    }

    private double solve(int t, List<List<Integer>> cells, double size) {
        Layout layout = new Layout(run.shop());
        for (int c = 0; c < cells.size(); c++) {
            for (int type : cells.get(c)) {
                layout.add(t, c, type, 1);
            }
        }
        LinearModel model = Formulation.routing(run.shop(), layout, t).model();
        return run.engine()
                .solve(model, Effort.of(deadline, 0).relaxed(true).beside(() -> 10 * size + 1, bound -> {}))
                .values()
                .map(model::objectiveAt)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
