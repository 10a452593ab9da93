package io.cellwright.solver.pipeline;

import io.cellwright.solver.milp.LinearModel;
import io.cellwright.solver.milp.engine.EngineOptions;
import io.cellwright.solver.milp.formulation.Formulation;
import io.cellwright.solver.problem.Feature;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.Router;
import io.cellwright.solver.routing.RoutingView;
import io.cellwright.solver.search.WorkCost;
import io.cellwright.solver.termination.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Prices a period by the engine's routing LP, which has the imbalance exactly. It is slow, so it remembers. */
final class EngineWorkCost implements WorkCost {
    private static final int MOST_REMEMBERED = 100_000;

    private final SolveContext context;
    private final Deadline deadline;
    private final WorkCost rough;
    private final int[] firstAlike;
    private final Map<PeriodLayout, Double> known = new HashMap<>();

    /** A cell as a sorted list of types, under the number of the first cell in which work costs the same. */
    private record Contents(int firstAlike, List<Integer> types) {}

    private record PeriodLayout(int period, Map<Contents, Long> cells) {}

    EngineWorkCost(SolveContext context, Deadline deadline) {
        this.context = context;
        this.deadline = deadline;
        Problem problem = context.problem();
        rough = WorkCost.asRouted(problem);
        firstAlike = new int[problem.cells()];
        Arrays.setAll(
                firstAlike,
                c -> IntStream.rangeClosed(0, c)
                        .filter(other -> problem.likeness().apartFrom(Feature.TODAYS_LAYOUT, other, c))
                        .findFirst()
                        .orElseThrow());
    }

    @Override
    public double of(int t, Router router) {
        RoutingView view = router.view();
        List<List<Integer>> cells = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(context.problem().cells())
                .toList();
        IntStream.range(0, view.machineNumbers())
                .filter(i -> view.cellOf(i) != Router.OUTSIDE)
                .forEach(i -> cells.get(view.cellOf(i)).addAll(Collections.nCopies(view.countOf(i), view.typeOf(i))));
        cells.forEach(Collections::sort);
        if (known.size() > MOST_REMEMBERED) {
            known.clear();
        }
        PeriodLayout floor = new PeriodLayout(
                t,
                IntStream.range(0, cells.size())
                        .mapToObj(c -> new Contents(firstAlike[c], cells.get(c)))
                        .collect(Collectors.groupingBy(cell -> cell, Collectors.counting())));
        double exact = known.computeIfAbsent(floor, key -> solve(t, cells, router.cost()));
        return Double.isFinite(exact) ? exact : rough.of(t, router);
    }

    private double solve(int t, List<List<Integer>> cells, double size) {
        Layout layout = new Layout(context.problem());
        for (int c = 0; c < cells.size(); c++) {
            for (int type : cells.get(c)) {
                layout.add(t, c, type, 1);
            }
        }
        LinearModel model = Formulation.routing(context.problem(), layout, t).model();
        return context.engine()
                .solve(model, EngineOptions.of(deadline, 0).relaxed(true).beside(() -> 10 * size + 1, bound -> {}))
                .values()
                .map(model::objectiveAt)
                .orElse(Double.POSITIVE_INFINITY);
    }
}
