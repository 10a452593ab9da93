package io.cellwright.solver.search;

import io.cellwright.solver.problem.CostScales;
import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.CostCoefficients;
import io.cellwright.solver.termination.Termination;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The layout search of one thread. Its temperatures are shares of what the place of one machine is worth. */
public final class Search {

    public static final double HOT = 0.3;
    public static final double COOL = 0.01;
    /** About the most that one move gains. */
    private static final double RICHEST_MOVE = 6;

    private final Problem problem;
    private final CostCoefficients coefficients;
    private final Grouping grouping;
    private final SplittableRandom random;
    private final SearchListener listener;
    private final int machines;
    private final double placeValue;

    public Search(
            Problem problem, ConstructionHeuristic construction, SplittableRandom random, SearchListener listener) {
        this.problem = problem;
        this.random = random;
        this.listener = listener;
        coefficients = CostCoefficients.forPlans(problem);
        machines = Math.max(2, construction.roughFleet().total(0));
        placeValue = moneyPerMachine();
        grouping = new Grouping(problem, construction, random, machines, placeValue);
    }

    /** The legs to and from one machine, or its own costs where those are more. */
    private double moneyPerMachine() {
        CostScales scales = problem.scales();
        double legs = IntStream.range(0, problem.periods())
                .mapToDouble(scales::transport)
                .sum();
        double money = Math.max(legs / machines, scales.placement())
                + problem.imbalance().price() * problem.periods();
        return money > 0 ? money : scales.load();
    }

    /** About how many machines the shop needs. */
    public int machines() {
        return machines;
    }

    /** The temperature that a cooling of so many moves does best from: a short one cannot mend what heat undoes. */
    public double heatFor(double moves) {
        return Math.max(2 * COOL, Math.min(HOT, 0.003 * Math.sqrt(moves / machines / problem.periods())));
    }

    public Grouping grouping() {
        return grouping;
    }

    public Candidate anneal(Layout from, double heat, Termination termination) {
        return anneal(from, heat, WorkCost.asRouted(problem), termination);
    }

    /** Makes the moves that gain the most first. Under a limit on relocations, those are the ones to spend it on. */
    public Candidate skim(Layout from, Termination termination) {
        return annealer(from, RICHEST_MOVE, WorkCost.asRouted(problem), termination)
                .skim(termination.part(1), listener);
    }

    /** Anneals a few cells that trade work, and leaves the others as they are. */
    public Candidate reheat(Layout from, int cells, double heat, Termination termination) {
        return annealer(from, heat, WorkCost.asRouted(problem), termination)
                .confinedTo(cells)
                .run(termination.part(1), listener);
    }

    public Candidate anneal(Layout from, double heat, WorkCost price, Termination termination) {
        return annealer(from, heat, price, termination).run(termination.part(1), listener);
    }

    private Annealer annealer(Layout from, double heat, WorkCost price, Termination termination) {
        SearchState state = new SearchState(
                problem,
                problem.commodities(),
                PenaltyManager.atFirst(coefficients),
                price,
                from,
                termination.deadline());
        Fleet none = new Fleet(problem, (t, m) -> 0);
        Annealer.Schedule schedule = new Annealer.Schedule(placeValue, heat, Math.min(heat / 4, COOL), none);
        return new Annealer(problem, state, schedule, random);
    }
}
