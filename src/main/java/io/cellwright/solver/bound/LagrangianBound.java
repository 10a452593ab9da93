package io.cellwright.solver.bound;

import io.cellwright.model.Machine;
import io.cellwright.solver.routing.Workload;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Splits the problem into parts, fleets and cells that trade at prices, and lets the prices climb to a high bound.
 *
 * <p>Every plan is a solution of all three subproblems, in which no more rent, toll or pay is spent than earned. So
 * the sum of their optima is a lower bound at any prices that are not negative: how well the prices are chosen decides
 * its strength, never its truth.
 */
public final class LagrangianBound {
    private static final long MOST_TOLLS = 4_000_000;
    private static final long MOST_PROMISES = 8_000_000;
    private static final double MARGIN = 1e-10;
    /** Steps are shares of the money that a price stands for, and shrink geometrically. */
    private static final double FIRST_POOLED_STEP = 0.3;

    private static final double LAST_POOLED_STEP = 0.003;
    private static final double LAST_STEP = 0.0003;
    /** The mix of cells is softened in proportion to the step. With less, the tolls swing. */
    private static final double SOFTNESS = 1.6;
    /** A mean fleet is rounded up from 0.4, since a machine too few costs more than one too many. */
    private static final double ROUND_UP = 0.6;

    private final Shop shop;
    private final int periods;
    private final List<PartProblem> parts;
    private final List<FleetProblem> fleets;
    private final List<TolledRoutes> routes = new ArrayList<>();
    private final List<CellProblem> cells = new ArrayList<>();
    private final Multipliers placePrice;
    private final Multipliers markup;
    private final double[][] cellPay;
    private final double[] cellMoney;
    private final double[][] meanFleet;
    private final double machineMoney;
    private final double ceiling;
    private double magnitude;
    private double weight;

    public LagrangianBound(Shop shop) {
        this.shop = shop;
        periods = shop.periods();
        parts = IntStream.range(0, periods)
                .mapToObj(t -> new PartProblem(shop, t))
                .toList();
        machineMoney = IntStream.range(0, shop.types())
                .mapToDouble(this::costOfHaving)
                .average()
                .orElse(0);
        List<int[][]> options =
                parts.stream().map(period -> optionsByType(period.work)).toList();
        fleets = IntStream.range(0, shop.types())
                .mapToObj(m -> new FleetProblem(
                        shop,
                        m,
                        IntStream.range(0, periods)
                                .mapToObj(t -> new RentRoll(
                                        parts.get(t), options.get(t)[m], (machineMoney + costOfHaving(m)) / 2))
                                .toArray(RentRoll[]::new)))
                .toList();
        ceiling = CostCeiling.of(shop);
        placePrice = new Multipliers(periods);
        markup = new Multipliers(periods);
        cellPay = new double[periods][shop.types()];
        cellMoney = parts.stream()
                .mapToDouble(period -> period.work.stepCost() / shop.cells())
                .toArray();
        meanFleet = new double[periods][shop.types()];
    }

    private double costOfHaving(int m) {
        Machine machine = shop.machine(m);
        double once = shop.rules().price(0, m) / 2 + machine.relocationCost() / 2;
        return machine.maintenanceCost() + once / periods + shop.fullLoadCost(m) / 10;
    }

    private int[][] optionsByType(Workload work) {
        IntStream.Builder[] options =
                Stream.generate(IntStream::builder).limit(shop.types()).toArray(IntStream.Builder[]::new);
        IntStream.range(0, work.optionType.length).forEach(k -> options[work.optionType[k]].add(k));
        return Arrays.stream(options).map(each -> each.build().toArray()).toArray(int[][]::new);
    }

    /** Climbs with moves left out: the pooled relaxation, with each fleet whole. Each move of the budget is a step. */
    public void climbPooled(Budget budget, DoubleConsumer bounds) {
        double best = safe(solve());
        while (!budget.exhausted() && best < Double.POSITIVE_INFINITY) {
            best = Math.max(best, safe(solve()));
            if (budget.spent() % 100 == 0) {
                bounds.accept(best);
            }
            adjust(step(FIRST_POOLED_STEP, LAST_POOLED_STEP, budget));
            budget.spend();
        }
        bounds.accept(best);
    }

    /** Whether cells are small enough to force moves, and the tolls few enough to keep. */
    public boolean seesMoves() {
        int size = shop.rules().maxCellSize();
        return shop.cells() > 1
                && size < shop.types()
                && (long) size * shop.types() * shop.types() <= MOST_PROMISES
                && Arrays.stream(cellMoney).sum() > 0
                && parts.stream()
                                .mapToLong(period -> TolledRoutes.effort(period.work))
                                .sum()
                        <= MOST_TOLLS;
    }

    /** Climbs on with moves, from steps of the given size. The cells' profit is then still to be proven. */
    public void climbWithMoves(Budget budget, double firstStep, SplittableRandom random, Consumer<Fleet> suggestions) {
        for (int t = cells.size(); t < periods; t++) {
            routes.add(parts.get(t).openTolls(shop.types()));
            cells.add(new CellProblem(shop, random));
            cellPay[t] = cells.get(t).pay.value;
        }
        double step = firstStep;

        while (!budget.exhausted()) {
            step = step(firstStep, LAST_STEP, budget);
            solve();
            solveCells(step);
            adjust(step);
            adjustCells(step);
            budget.spend();
            if (budget.spent() % 25 == 0) {
                fleet().ifPresent(suggestions);
            }
        }
        solveCells(step);
    }

    /** The bound at the present prices. Each move of the budget is about a thousand nodes. */
    public double proveWithMoves(Budget budget) {
        double bound = solve();
        for (int t = 0; t < periods; t++) {
            bound -= cells.get(t).provenProfit(budget.part(1.0 / (periods - t)));
        }
        return safe(bound);
    }

    /** The fleet that the last steps chose on average, once there have been enough of them. */
    public Optional<Fleet> fleet() {
        return weight < 0.5
                ? Optional.empty()
                : Optional.of(new Fleet(shop, (t, m) -> (int) (meanFleet[t][m] / weight + ROUND_UP)));
    }

    private static double step(double first, double last, Budget budget) {
        return first * Math.pow(last / first, budget.progress());
    }

    /** The bound less the rounding of its terms, and +∞ where it exceeds what any plan could cost. */
    private double safe(double bound) {
        if (bound == Double.POSITIVE_INFINITY && magnitude < Double.MAX_VALUE) {
            return bound;
        }
        double safe = bound - MARGIN * magnitude;
        if (!Double.isFinite(safe)) {
            return Double.NEGATIVE_INFINITY;
        }
        return safe > 1 + 2 * ceiling ? Double.POSITIVE_INFINITY : safe;
    }

    private double solve() {
        double value = 0;
        magnitude = 0;
        for (int t = 0; t < periods; t++) {
            double paid = parts.get(t).solve();
            double places = placePrice.value[t] * shop.rules().places();
            magnitude += Double.isFinite(paid) ? paid + places : 0;
            value += paid - places;
            value -= markup.value[t] > 0 ? markup.value[t] * shop.rules().budget(t) : 0;
        }
        for (FleetProblem fleet : fleets) {
            value += fleet.solve(placePrice.value, markup.value, cellPay);
        }
        return value;
    }

    private void solveCells(double step) {
        for (int t = 0; t < periods; t++) {
            routes.get(t).collectTolls(cells.get(t).tolls);
            cells.get(t).solve(Math.max(1e-100, SOFTNESS * step * cellMoney[t]));
        }
    }

    private void adjust(double step) {
        fleets.forEach(fleet -> fleet.adjustRents(step));
        weight += 0.02 * (1 - weight);
        for (int t = 0; t < periods; t++) {
            double machines = 0;
            double spent = 0;
            for (int m = 0; m < shop.types(); m++) {
                machines += fleets.get(m).fleet[t];
                spent += fleets.get(m).spent(t);
                meanFleet[t][m] += 0.02 * (fleets.get(m).fleet[t] - meanFleet[t][m]);
            }
            double crowding =
                    (machines - shop.rules().places()) / Math.sqrt(shop.rules().places());
            placePrice.climb(t, crowding, step * (machineMoney + placePrice.value[t] / 2), Double.MAX_VALUE);
            double budget = shop.rules().budget(t);
            if (Double.isFinite(budget) && spent + budget > 0) {
                markup.climb(t, (spent - budget) / (spent + budget), step * (1 + markup.value[t]), 1e6);
            }
        }
    }

    private void adjustCells(double step) {
        for (int t = 0; t < periods; t++) {
            CellProblem period = cells.get(t);
            routes.get(t).adjustTolls(period.cellsByPair, step);
            double money = cellMoney[t] / 3 / shop.rules().maxCellSize();
            for (int m = 0; m < shop.types(); m++) {
                double excess = period.cellsByType[m] - Math.min(shop.cells(), fleets.get(m).fleet[t]);
                period.pay.climb(m, excess, step * money, Double.MAX_VALUE);
            }
        }
    }
}
