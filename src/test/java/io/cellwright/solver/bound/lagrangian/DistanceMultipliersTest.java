package io.cellwright.solver.bound.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.solver.DistantShops;
import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class DistanceMultipliersTest {
    private static final int TYPES = 5;

    /** The first two of the four cells choose together. */
    private static final List<BitSet> KINDS = List.of(cells(0b0011), cells(0b0100), cells(0b1000));

    /** That is the relaxed constraint itself, so it is what keeps the bound true. */
    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void aRealRouteNeverPaysMoreThanItsDetoursCostAndItsCellsEarn(@ForAll long seed) {
        Problem problem = DistantShops.withServiceAreas(seed, 1, TYPES, 4);
        Commodities work = problem.commoditiesForBounds().get(0);
        TypePairs pairs = new TypePairs(problem);
        DistanceMultipliers ways = new DistanceMultipliers(problem, work, pairs, KINDS, true);
        SplittableRandom random = new SplittableRandom(seed);

        for (int i = 0; i < 5 * ways.multipliers.value.length; i++) {
            int only = i % ways.multipliers.value.length;
            Arrays.fill(ways.multipliers.value, 0);
            ways.multipliers.value[only] = random.nextDouble(ways.multipliers.limit[only]);
            double[] charges = new double[work.optionType.length];
            ways.charge(charges);
            ways.collect();
            for (int q = 0; q < work.size; q++) {
                double paid = 0;
                double owed = 0;
                for (int o = work.firstOperation[q], before = -1, from = -1; o < work.firstOperation[q + 1]; o++) {
                    int option = work.firstOption[o] + random.nextInt(work.options(o));
                    int m = work.optionType[option];
                    int[] allowed = problem.locations().cellsFor(m).stream().toArray();
                    int c = allowed[random.nextInt(allowed.length)];
                    paid += charges[option];
                    owed += charges[option] > 0 ? ways.earnings[Math.max(0, c - 1)][m] : 0;
                    if (from >= 0 && from != c) {
                        owed += work.metreCost[q]
                                * (problem.tripLengths().distance(from, c) - pairs.shortestTrip(before, m));
                    }
                    before = m;
                    from = c;
                }
                assertThat(paid).isLessThanOrEqualTo(owed + 1e-9);
                Statistics.collect(paid > 0 && paid > owed - 1e-9);
            }
        }
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 100));
    }

    private static BitSet cells(long bits) {
        return BitSet.valueOf(new long[] {bits});
    }
}
