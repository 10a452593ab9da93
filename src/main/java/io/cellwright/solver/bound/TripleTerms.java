package io.cellwright.solver.bound;

import io.cellwright.solver.problem.Commodities;
import java.util.List;
import java.util.stream.Stream;

/** One period's multipliers that look at more than two options at a time. */
final class TripleTerms {
    /** The steps of operations in a row and of alternatives, over those of the pair multipliers. */
    private static final double IN_A_ROW_STEP = 2;

    private static final double ALTERNATIVE_STEP = 0.7;

    final TripleMultipliers inARow;
    /** What the commodities pay in all for a leg that stays, and on top of that for a second one in a row. */
    final double[] stayPrice;

    final double[] triplePrice;

    private final List<AlternativeMultipliers> alternatives;
    private final TripleValues values;
    private final PairMultipliers next;
    private final RunMultipliers runs;

    TripleTerms(
            Commodities work, PairMultipliers next, PairMultipliers nextButOne, TripleValues values, int longestRun) {
        this.values = values;
        inARow = new TripleMultipliers(work, next, values);
        this.next = next;
        runs = new RunMultipliers(work, next, inARow, values, longestRun);
        stayPrice = new double[next.price.length];
        triplePrice = new double[inARow.price.length];
        alternatives = Stream.of(next, nextButOne)
                .map(pairs -> new AlternativeMultipliers(work, pairs, values))
                .toList();
    }

    static long count(Commodities work) {
        return (long) work.waysThrough(3)
                + AlternativeMultipliers.count(work, 1)
                + AlternativeMultipliers.count(work, 2);
    }

    /** To be called before the commodities choose. */
    void charge() {
        alternatives.forEach(AlternativeMultipliers::charge);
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
        alternatives.forEach(each -> each.collect(byTriple));
        values.set(byTriple);
    }

    void adjust(double[] cellsByPair, double step) {
        inARow.adjust(IN_A_ROW_STEP * step);
        runs.adjust(cellsByPair, IN_A_ROW_STEP * step);
        alternatives.forEach(each -> each.adjust(cellsByPair, ALTERNATIVE_STEP * step));
    }

    Stream<Multipliers> allMultipliers() {
        return Stream.concat(
                Stream.of(inARow.multipliers, runs.multipliers),
                alternatives.stream().map(each -> each.multipliers));
    }
}
