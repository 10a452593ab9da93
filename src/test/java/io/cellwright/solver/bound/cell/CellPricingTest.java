package io.cellwright.solver.bound.cell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.solver.bound.cell.CellPricing.Effort;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import io.cellwright.support.Cases;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;

class CellPricingTest {
    private static final int TYPES = 9;

    /** Where few pairs earn and most types cost much, the best set leaves places empty. */
    @Property(tries = 1000, seed = "5", shrinking = ShrinkingMode.OFF)
    void isExactWithTimeAndAnUpperBoundWithout(@ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double density = random.nextDouble(0.05, 0.6);
        double dearest = random.nextBoolean() ? 2 : 10;
        double eachTriple = random.nextBoolean() ? 0.75 : -0.75;
        double[] pairValues = new double[TYPES * TYPES];
        TripleValues triples = new TripleValues(TYPES);
        List<int[]> named = Stream.generate(
                        () -> random.ints(0, TYPES).distinct().limit(3).toArray())
                .limit(random.nextInt(3) * 30L)
                .toList();
        double[] tripleValues = new double[named.size()];
        named.forEach(three -> tripleValues[triples.number(three[0], three[1], three[2])] += eachTriple);
        triples.set(tripleValues);
        CellValues values = new CellValues(pairValues, triples, TYPES, size);
        Arrays.setAll(values.first, m -> random.nextDouble(-dearest, 0.5));
        Arrays.setAll(values.further, i -> Math.max(0, seed % 3 - 0.4 * i));
        for (int a = 0; a < TYPES; a++) {
            for (int b = 0; b < a; b++) {
                pairValues[a * TYPES + b] = random.nextDouble() < density ? random.nextDouble(-0.5, dearest) : 0;
                pairValues[b * TYPES + a] = pairValues[a * TYPES + b];
            }
        }
        double best = IntStream.range(0, 1 << TYPES)
                .filter(set -> Integer.bitCount(set) <= size)
                .mapToDouble(set -> {
                    int[] members = BitSet.valueOf(new long[] {set}).stream().toArray();
                    long held = named.stream()
                            .filter(three -> Arrays.stream(three).allMatch(m -> (set >> m & 1) == 1))
                            .count();
                    return values.profit(members) - triples.sum(members) + eachTriple * held;
                })
                .max()
                .orElseThrow();

        assertThat(bound(values, 0, Effort.EXACT, 1000)).isCloseTo(best, within(1e-9));
        assertThat(bound(values, 0.99 * best, Effort.EXACT, 1000)).isCloseTo(best, within(1e-9));
        double hurried = bound(values, 0, Effort.ROUGH, 0);
        assertThat(bound(values, 0, Effort.ROUGH, 1000)).isBetween(best - 1e-9, hurried + 1e-9);
        assertThat(bound(values, 0, Effort.EXACT, 0)).isGreaterThanOrEqualTo(best - 1e-9);
        Cases.atLeast(500, "a set earns", best > 0);
        Cases.atLeast(10, "haste loosens the bound", hurried > best + 1e-6);
    }

    private static double bound(CellValues values, double reached, Effort proof, long iterations) {
        return new CellPricing(values)
                .upperBound(reached, proof, Termination.ofIterations(iterations, Deadline.in(60)));
    }
}
