package io.cellwright.solver.search;

import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.CostScales;
import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.CostCoefficients;
import io.cellwright.solver.routing.DualEstimate;
import io.cellwright.solver.termination.Termination;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The layout search of one thread. Its temperatures are shares of what is at stake in the place of one machine. */
public final class Search {

    public static final double HOT = 0.3;
    public static final double COOL = 0.01;
    /** About the most that one move gains. */
    private static final double RICHEST_MOVE = 6;

    private static final double FLOW_HOT = 0.35;
    private static final double FLOW_COLD = 0.08;
    /** The share of their hours that machines get in the flow grouping, which leaves room for the peaks. */
    private static final double FLOW_STRETCH = 0.95;

    private static final double GROUPING_HOT = 0.18;
    private static final double GROUPING_WARM = 0.09;
    private static final double GROUPING_COLD = 0.03;
    private static final double SKETCH_WARM = 0.05;
    private static final double SKETCH_COLD = 0.016;
    /** By this factor machines may be overloaded while the mean demand is grouped. */
    private static final double STRETCH = 1.08;

    /** Grouping looks at a sample of about this size where there are more. */
    private static final int MOST_COMMODITIES = 4_000;

    private static final int MANY_COMMODITIES = 1_500;

    private final Problem problem;
    private final CostCoefficients coefficients;
    private final ConstructionHeuristic construction;
    private final FleetRepair repair;
    private final Commodities mean;
    private final SplittableRandom random;
    private final SearchListener listener;
    private final int machines;
    private final double stake;

    public Search(
            Problem problem, ConstructionHeuristic construction, SplittableRandom random, SearchListener listener) {
        this.problem = problem;
        this.construction = construction;
        this.random = random;
        this.listener = listener;
        coefficients = CostCoefficients.forPlans(problem);
        repair = new FleetRepair(problem);
        mean = Commodities.ofMeanPeriod(problem, MOST_COMMODITIES);
        machines = Math.max(2, construction.roughFleet().total(0));
        stake = moneyPerMachine();
    }

    /** The steps to and from one machine, or its own costs where those are more. */
    private double moneyPerMachine() {
        CostScales scales = problem.scales();
        double steps = IntStream.range(0, problem.periods())
                .mapToDouble(scales::transfers)
                .sum();
        double money = Math.max(steps / machines, scales.placement())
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

    /** A fleet with the machines added that it lacks for the work that cannot be subcontracted. */
    public Fleet repaired(Fleet fleet, Termination termination) {
        return repair.of(fleet, termination);
    }

    /** Whether the fleet is so large that a move of the exact search can reach only some of its machines. */
    public boolean needsBlocks() {
        return machines > SearchState.MOST_INSTANCES;
    }

    /** Whether rerouting is so slow that the quick grouping does the first half of a grouping better. */
    public boolean reroutesSlowly() {
        return mean.size > MANY_COMMODITIES;
    }

    /**
     * Whether the places differ while the parts have hardly any choice of machines, as in a quadratic assignment
     * problem. The quick grouping then misses nothing, and tries many times as many moves as the exact search.
     */
    public boolean placesFixedFlows() {
        return problem.transfers().hasDistances()
                && machines <= problem.types()
                && mean.optionType.length == mean.firstOption.length - 1;
    }

    /** A quick grouping of a fleet, without a simplex. Each iteration is a sweep over the mean demand. */
    public Layout sketch(Fleet fleet, Termination termination) {
        Fleet ample = repaired(fleet, termination.part(0.4));
        int fullest = ample.fullestPeriod();
        Layout steady = construction.seat(new Fleet(problem, (t, m) -> ample.count(fullest, m)), Layout.today(problem));
        FlowGrouping grouping = new FlowGrouping(mean, coefficients.loosened(FLOW_STRETCH, m -> 0), steady, random);
        // Many like machines can serve many families at once, so less is at stake in the place of each.
        // With distances, a place is worth only a little more than the one beside it.
        double cold = needsBlocks() || placesFixedFlows() ? FLOW_COLD / 8 : FLOW_COLD;
        return construction.seat(ample, grouping.anneal(FLOW_HOT * stake, cold * stake, termination.part(1)));
    }

    /**
     * Seats a fleet afresh and anneals it. The fleet is asked for again half way through the grouping, since the bound
     * may know a better one by then. The cooler the exact annealing, the more of the time grouping gets.
     */
    public Candidate regroup(Supplier<Fleet> fleet, double heat, Termination termination) {
        Termination grouping = termination.part(Math.max(0.2, 0.85 - 6 * heat));
        Layout rough = group(fleet.get(), Layout.today(problem), GROUPING_HOT, GROUPING_WARM, grouping.part(0.45));
        Fleet ample = repaired(fleet.get(), grouping.part(0.5));
        return anneal(group(ample, rough, GROUPING_WARM, GROUPING_COLD, grouping.part(1)), heat, termination);
    }

    /** The second half of {@link #regroup}, from a quick grouping. It is cooler, so as to keep what that has found. */
    public Candidate regroup(Layout sketch, Fleet fleet, double heat, Termination termination) {
        Termination grouping = termination.part(Math.max(0.2, 0.8 - 6 * heat));
        Fleet ample = repaired(fleet, grouping.part(0.5));
        return anneal(group(ample, sketch, SKETCH_WARM, SKETCH_COLD, grouping.part(1)), heat, termination);
    }

    /**
     * Anneals one layout for all periods on the mean demand, which is as many times quicker as there are periods. The
     * mean hides the peaks, so the fleet of the fullest period may grow here, but not shrink. Capacities are loosened,
     * since a routing with few full machines needs few pivots.
     */
    private Layout group(Fleet fleet, Layout from, double hot, double cold, Termination termination) {
        int fullest = fleet.fullestPeriod();
        Fleet steady = new Fleet(problem, (t, m) -> fleet.count(fullest, m));
        double[] scarcity = new double[problem.types()];
        for (int t = 0; t < problem.periods(); t++) {
            double[] period = DualEstimate.byType(problem.commodities().get(t), coefficients, steady, t);
            Arrays.setAll(
                    scarcity, m -> scarcity[m] + Math.min(period[m], coefficients.priceScale()) / problem.periods());
        }
        SearchState state = new SearchState(
                problem,
                List.of(mean),
                coefficients.loosened(STRETCH, m -> scarcity[m]),
                WorkCost.asRouted(problem),
                construction.seat(steady, from),
                termination.deadline());
        Annealer.Schedule schedule = new Annealer.Schedule(stake, hot, cold, steady);
        Layout grouped = new Annealer(problem, state, schedule, random)
                .run(termination, SearchListener.NONE)
                .layout();
        return construction.seat(
                new Fleet(problem, (t, m) -> fleet.count(t, m) + grouped.fleet(0, m) - steady.count(t, m)), grouped);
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
        Annealer.Schedule schedule = new Annealer.Schedule(stake, heat, Math.min(heat / 4, COOL), none);
        return new Annealer(problem, state, schedule, random);
    }
}
