package io.cellwright.solver.search;

import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.ApproximateRouting;
import io.cellwright.solver.routing.CostCoefficients;
import io.cellwright.solver.routing.DualEstimate;
import io.cellwright.solver.routing.PlacementCosts;
import io.cellwright.solver.search.ConstructionHeuristic.Seat;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Groups a fleet into one layout for all periods, on the mean demand. That is as many times quicker as there are periods.
 * Capacities are loosened, since a routing with few full machines needs few pivots.
 */
public final class Grouping {
    private static final double HOT = 0.2;
    private static final double COLD = 0.055;

    /** After a quick grouping it is cooler, so as to keep what that has found. */
    private static final double SKETCH_WARM = 0.06;

    private static final double SKETCH_COLD = 0.02;

    /** The share of a grouping that the quick one takes, where it comes first, and its most sweeps. */
    private static final double SKETCH_SHARE = 0.85;

    private static final int SWEEPS = 4_000;

    /** Where it is all of a grouping, more sweeps than these gain nothing. */
    private static final int SWEEPS_ALONE = 1_200;

    /** By this factor machines may be overloaded. */
    private static final double STRETCH = 1.08;

    private static final double FITTING_STRETCH = 1.1;
    private static final double FITTING_WARM = 0.035;
    private static final double FITTING_COLD = 0.01;

    /** It looks at a sample of about this size where there are more. */
    private static final int MOST_COMMODITIES = 4_000;

    /** The simplex's time grows about with the commodities times the square of the machines. From here on it is slow. */
    private static final double SLOW_SIMPLEX = 6e7;

    /** The sweeps of the approximate routing that rank a layout's machines, and those that price a layout. */
    private static final int RANKING_SWEEPS = 12;

    private static final int PRICING_SWEEPS = 20;

    private static final int FLEETS_REMEMBERED = 32;

    private final Problem problem;
    private final CostCoefficients coefficients;
    private final ConstructionHeuristic construction;
    private final FleetRepair repair;
    private final Commodities mean;
    private final SplittableRandom random;
    private final int machines;
    private final Method method;
    private final double placeValue;
    private final Map<Fleet, double[]> scarcities = new HashMap<>();

    /** How a fleet is grouped, which follows from how slow its routing is. */
    public enum Method {
        /** Each move is rerouted by the simplex. */
        ANNEALING,
        /** Where the simplex is slow, the quick grouping does the first part better. */
        SKETCH_AND_ANNEALING,
        /** The fleet is so large that a move of the exact search can reach only some of its machines. */
        SKETCH
    }

    Grouping(
            Problem problem,
            ConstructionHeuristic construction,
            SplittableRandom random,
            int machines,
            double placeValue) {
        this.problem = problem;
        this.construction = construction;
        this.random = random;
        this.machines = machines;
        this.placeValue = placeValue;
        coefficients = CostCoefficients.forPlans(problem);
        repair = new FleetRepair(problem);
        mean = Commodities.ofMeanPeriod(problem, MOST_COMMODITIES);
        method = methodFor(problem, machines);
    }

    /** A fleet with the machines added that it lacks for the work that cannot be subcontracted. */
    public Fleet repaired(Fleet fleet, Termination termination) {
        return repair.of(fleet, termination);
    }

    public Method method() {
        return method;
    }

    private static Method methodFor(Problem problem, int machines) {
        if (machines > SearchState.MOST_INSTANCES) {
            return Method.SKETCH;
        }
        int commodities =
                problem.commodities().stream().mapToInt(work -> work.size).max().orElse(0);
        return (double) commodities * machines * machines > SLOW_SIMPLEX
                ? Method.SKETCH_AND_ANNEALING
                : Method.ANNEALING;
    }

    /**
     * Whether the places differ while the parts have hardly any choice of machines, as in a quadratic assignment
     * problem. The quick grouping then misses nothing, and tries many times as many moves as the exact search.
     */
    public boolean placesFixedFlows() {
        return problem.tripLengths().hasDistances()
                && machines <= problem.types()
                && mean.optionType.length == mean.firstOption.length - 1;
    }

    /** Groups a fleet afresh, in the way that suits the shop's size. */
    public Layout group(Fleet fleet, Termination termination) {
        return switch (method) {
            case SKETCH -> sketch(fleet, termination.part(1, SWEEPS_ALONE));
            case SKETCH_AND_ANNEALING -> {
                Fleet ample = repaired(fleet, termination.part(0.3));
                Layout sketch = steadySketch(ample, termination.part(SKETCH_SHARE, SWEEPS));
                yield anneal(ample, sketch, SKETCH_WARM, SKETCH_COLD, termination.part(1));
            }
            case ANNEALING ->
                anneal(repaired(fleet, termination.part(0.3)), Layout.today(problem), HOT, COLD, termination.part(1));
        };
    }

    /** A quick grouping, without a simplex. Each iteration is a sweep over the mean demand. */
    public Layout sketch(Fleet fleet, Termination termination) {
        Fleet ample = repaired(fleet, termination.part(0.4));
        return spread(ample, steadySketch(ample, termination.part(1)));
    }

    private Layout steadySketch(Fleet fleet, Termination termination) {
        Layout start = construction.seat(steady(fleet), Layout.today(problem));
        return new FlowGrouping(mean, coefficients, start, sketchSchedule(), random).anneal(placeValue, termination);
    }

    private FlowGrouping.Schedule sketchSchedule() {
        if (placesFixedFlows()) {
            return FlowGrouping.Schedule.FIXED_FLOWS;
        }
        return method == Method.SKETCH ? FlowGrouping.Schedule.FINE : FlowGrouping.Schedule.FAMILIES;
    }

    /**
     * Fits a layout to the real periods, whose peaks the mean has hidden. With capacities still loosened, that makes about
     * ten times as many moves as the exact search. The fleet may grow here, but not shrink.
     */
    public Layout fit(Layout from, Termination termination) {
        Fleet fleet = new Fleet(problem, from::fleet);
        SearchState state = loosened(problem.commodities(), FITTING_STRETCH, fleet, from, termination.deadline());
        return new Annealer(
                        problem, state, new Annealer.Schedule(placeValue, FITTING_WARM, FITTING_COLD, fleet), random)
                .run(termination.part(1), SearchListener.NONE)
                .layout();
    }

    private SearchState loosened(List<Commodities> work, double stretch, Fleet fleet, Layout from, Deadline deadline) {
        if (scarcities.size() > FLEETS_REMEMBERED) {
            scarcities.clear();
        }
        double[] scarcity = scarcities.computeIfAbsent(fleet, this::scarcity);
        return new SearchState(
                problem,
                work,
                coefficients.loosened(stretch, m -> scarcity[m]),
                WorkCost.asRouted(problem),
                from,
                deadline);
    }

    private Fleet steady(Fleet fleet) {
        int fullest = fleet.fullestPeriod();
        return new Fleet(problem, (t, m) -> fleet.count(fullest, m));
    }

    /** The mean hides the peaks, so the fleet of the fullest period may grow here, but not shrink. */
    private Layout anneal(Fleet fleet, Layout from, double hot, double cold, Termination termination) {
        Fleet steady = steady(fleet);
        SearchState state =
                loosened(List.of(mean), STRETCH, steady, construction.seat(steady, from), termination.deadline());
        Layout grouped = new Annealer(problem, state, new Annealer.Schedule(placeValue, hot, cold, steady), random)
                .run(termination.part(1), SearchListener.NONE)
                .layout();
        return spread(
                new Fleet(problem, (t, m) -> fleet.count(t, m) + grouped.fleet(0, m) - steady.count(t, m)), grouped);
    }

    /** By type: the mean price of its hours over the real periods. */
    private double[] scarcity(Fleet fleet) {
        double[] scarcity = new double[problem.types()];
        for (int t = 0; t < problem.periods(); t++) {
            double[] period = DualEstimate.byType(problem.commodities().get(t), coefficients, fleet, t);
            Arrays.setAll(
                    scarcity, m -> scarcity[m] + Math.min(period[m], coefficients.priceScale()) / problem.periods());
        }
        return scarcity;
    }

    /** Gives each period its own fleet. One that has fewer machines of a type does without those that are worth the least. */
    private Layout spread(Fleet fleet, Layout steady) {
        if (fleet.equals(steady(fleet))) {
            return construction.seat(fleet, steady);
        }
        ApproximateRouting routing = ApproximateRouting.ofSingleMachines(mean, coefficients, steady);
        IntStream.range(0, RANKING_SWEEPS).forEach(n -> routing.sweep());
        PlacementCosts costs = routing.placementCosts();
        costs.refresh();
        int[][] rank = new int[problem.cells()][problem.types()];
        List<Seat> seats = new ArrayList<>();
        IntStream.range(0, routing.machines())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -costs.worth(i)))
                .forEachOrdered(i -> {
                    int c = routing.cellOf(i);
                    int m = routing.typeOf(i);
                    seats.add(new Seat(c, m, ++rank[c][m]));
                });
        return construction.seat(fleet, seats, steady);
    }

    /** A layout's cost in all real periods by the approximate routing, which is close enough to choose among groupings. */
    public Candidate priced(Layout layout, Deadline deadline) {
        LayoutState floor = new LayoutState(problem, layout);
        double cost = floor.cost();
        for (int t = 0; t < problem.periods(); t++) {
            cost += ApproximateRouting.cost(PenaltyManager.atFirst(coefficients), layout, t, PRICING_SWEEPS, deadline);
        }
        return new Candidate(
                layout, cost, floor.breaches() == 0 && floor.excessRelocations() == 0 && !deadline.passed());
    }
}
