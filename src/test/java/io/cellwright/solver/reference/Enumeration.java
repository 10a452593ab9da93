package io.cellwright.solver.reference;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Parameters;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.model.Sites;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The optimum of a tiny shop, by trying every layout. {@link RoutingProgram} routes each, and the evaluator checks and
 * prices it. This package shares no code with the solver, so a freedom that the solver overlooks shows up here.
 */
public final class Enumeration {
    private final Instance shop;
    private final Parameters parameters;
    private final Sites sites;
    private final Evaluator evaluator;
    private final List<List<Placement>> floors = new ArrayList<>();
    private final List<Map<List<Placement>, Optional<PeriodPlan>>> routed = new ArrayList<>();

    private Enumeration(Instance shop, Parameters parameters) {
        this.shop = shop;
        this.parameters = parameters;
        sites = Sites.of(shop);
        evaluator = new Evaluator(shop, parameters);
        shop.periods().forEach(period -> routed.add(new HashMap<>()));
        addFloors(0, List.of());
    }

    /** Empty where no layout has a plan. Among figures of very different sizes, a cheaper plan may be missed. */
    public static OptionalDouble optimum(Instance shop, Parameters parameters) {
        return new Enumeration(shop, parameters).objectives(List.of()).min();
    }

    private void addFloors(int place, List<Placement> rows) {
        int types = shop.machines().size();
        if (place == shop.cells() * types) {
            if (keepsTheRulesOfEachCell(rows)) {
                floors.add(rows);
            }
            return;
        }
        int cell = place / types + 1;
        Machine machine = shop.machines().get(place % types);
        int used = rows.stream()
                .filter(row -> row.cell() == cell)
                .mapToInt(Placement::count)
                .sum();
        addFloors(place + 1, rows);
        for (int count = 1; sites.allows(machine, cell) && used + count <= sites.maxSize(cell); count++) {
            addFloors(place + 1, with(rows, new Placement(cell, machine.id(), count)));
        }
    }

    private boolean keepsTheRulesOfEachCell(List<Placement> rows) {
        return evaluator.checkLayouts(Collections.nCopies(shop.periods().size(), rows)).stream()
                .noneMatch(broken -> broken.cell() != null);
    }

    private DoubleStream objectives(List<PeriodPlan> periods) {
        int t = periods.size();
        if (t == shop.periods().size()) {
            Evaluation evaluation = evaluator.evaluate(new Plan(periods));
            return evaluation.feasible() ? DoubleStream.of(evaluation.objective()) : DoubleStream.empty();
        }
        return floors.stream()
                .flatMap(floor -> routed.get(t).computeIfAbsent(floor, rows -> route(rows, t)).stream())
                .flatMapToDouble(period -> objectives(with(periods, period)));
    }

    private Optional<PeriodPlan> route(List<Placement> rows, int t) {
        return new RoutingProgram(shop, parameters, t, rows).solve().map(RoutingProgram.Best::plan);
    }

    private static <T> List<T> with(List<T> list, T item) {
        return Stream.concat(list.stream(), Stream.of(item)).toList();
    }
}
