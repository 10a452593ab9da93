package io.cellwright.solver.bound;

import io.cellwright.solver.problem.Commodities;
import java.util.List;
import java.util.stream.Stream;

/** One period's multipliers that give the cells values for triples of types. */
final class TripleTerms {
    /** The steps of the two kinds, over those of the pair multipliers. */
    private static final double IN_A_ROW_STEP = 2;

    private static final double ALTERNATIVE_STEP = 0.7;

    final TripleMultipliers inARow;

    private final List<AlternativeMultipliers> alternatives;
    private final TripleValues values;

    TripleTerms(Commodities work, PairMultipliers next, PairMultipliers nextButOne, TripleValues values) {
        this.values = values;
        inARow = new TripleMultipliers(work, next, values);
        alternatives = Stream.of(next, nextButOne)
                .map(pairs -> new AlternativeMultipliers(work, pairs, values))
                .toList();
    }

    static long count(Commodities work) {
        return TripleMultipliers.count(work)
                + AlternativeMultipliers.count(work, 1)
                + AlternativeMultipliers.count(work, 2);
    }

    /** To be called before the commodities choose. */
    void charge() {
        alternatives.forEach(AlternativeMultipliers::charge);
    }

    /** Tells the cells what each triple of types earns. */
    void collect() {
        double[] byTriple = new double[values.count()];
        inARow.collect(byTriple);
        alternatives.forEach(each -> each.collect(byTriple));
        values.set(byTriple);
    }

    void adjust(double[] cellsByPair, double step) {
        inARow.adjust(IN_A_ROW_STEP * step);
        alternatives.forEach(each -> each.adjust(cellsByPair, ALTERNATIVE_STEP * step));
    }

    Stream<Multipliers> allMultipliers() {
        return Stream.concat(
                Stream.of(inARow.multipliers), alternatives.stream().map(each -> each.multipliers));
    }
}
