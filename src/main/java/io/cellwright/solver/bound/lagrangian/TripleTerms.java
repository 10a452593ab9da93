package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.bound.cell.TripleValues;
import io.cellwright.solver.problem.Commodities;
import java.util.stream.Stream;

/** One period's multipliers that look at more than two options at a time. */
final class TripleTerms {
    /** The step size of these multipliers, over that of the pair multipliers. */
    private static final double IN_A_ROW_STEP = 2;

    final TripleMultipliers inARow;
    /** What the commodities pay in all for a leg that stays, and on top of that for a second one in a row. */
    final double[] stayPrice;

    final double[] triplePrice;

    private final TripleValues values;
    private final PairMultipliers next;
    private final RunMultipliers runs;

    TripleTerms(Commodities work, PairMultipliers next, TripleValues values, int longestRun) {
        this.values = values;
        inARow = new TripleMultipliers(work, next, values);
        this.next = next;
        runs = new RunMultipliers(work, next, inARow, values, longestRun);
        stayPrice = new double[next.price.length];
        triplePrice = new double[inARow.price.length];
    }

    /** To be called before the commodities choose. */
    void charge() {

        System.arraycopy(next.price, 0, stayPrice, 0, stayPrice.length);
        System.arraycopy(inARow.price, 0, triplePrice, 0, triplePrice.length);
        runs.charge(stayPrice, triplePrice);
    }

    /** Adds to what the cells earn by holding two types. */
    void addToPairs(double[] byPair) {
        runs.collectPairs(byPair);
    }

    /** Tells the cells what each triple of types earns. */
    void collect() {
        double[] byTriple = new double[values.count()];
        inARow.collect(byTriple);
        runs.collectTriples(byTriple);

        values.set(byTriple);
    }

    void adjust(double[] cellsByPair, double step) {
        inARow.adjust(IN_A_ROW_STEP * step);
        runs.adjust(cellsByPair, IN_A_ROW_STEP * step);
    }

    Stream<Multipliers> allMultipliers() {
        return Stream.of(inARow.multipliers, runs.multipliers);
    }
}
