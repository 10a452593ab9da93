package io.cellwright.solver.bound.lagrangian;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.solver.TinyShops;
import io.cellwright.solver.bound.cell.TripleValues;
import io.cellwright.solver.problem.Commodities;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

class RunMultipliersTest {
    private static final int TYPES = 5;

    /** That is the relaxed constraint itself, so it is what keeps the bound true. */
    @Property(tries = 100, seed = "5", shrinking = ShrinkingMode.OFF)
    void aRealRouteNeverPaysMoreThanItsCellsEarn(@ForAll long seed) {
        Problem problem = TinyShops.withLongRoutes(seed, TYPES, 3, 4);
        Commodities work = problem.commoditiesForBounds().get(0);
        PairMultipliers next = new PairMultipliers(work, new TypePairs(problem), 1);
        TripleValues values = new TripleValues(TYPES);
        TripleMultipliers triples = new TripleMultipliers(work, next, values);
        RunMultipliers runs = new RunMultipliers(work, next, triples, values, RunMultipliers.LONGEST);
        SplittableRandom random = new SplittableRandom(seed);

        for (int i = 0; i < runs.multipliers.value.length; i++) {
            Arrays.fill(runs.multipliers.value, 0);
            runs.multipliers.value[i] = 1;
            double[] stayPrice = new double[next.price.length];
            double[] triplePrice = new double[triples.price.length];
            double[] byPair = new double[TYPES * TYPES];
            runs.charge(stayPrice, triplePrice);
            double[] byTriple = new double[values.count()];
            runs.collectPairs(byPair);
            runs.collectTriples(byTriple);
            values.set(byTriple);
            for (int n = 0; n < 20 * work.size; n++) {
                int q = n % work.size;
                int first = work.firstOperation[q];
                int[] choice = new int[work.operations(q)];
                Arrays.setAll(choice, j -> random.nextInt(work.options(first + j)));
                boolean[][] holds = new boolean[choice.length][TYPES];
                double paid = 0;
                for (int j = 0, cell = 0, stays = -1; j < choice.length; j++) {
                    int option = work.firstOption[first + j] + choice[j];
                    stays = random.nextInt(5) == 0 ? 0 : stays + 1;
                    cell = stays == 0 ? j : cell;
                    holds[cell][work.optionType[option]] = true;
                    paid += stays >= 1 ? stayPrice[next.row(first + j, option) + choice[j - 1]] : 0;
                    paid += stays >= 2 ? triplePrice[triples.row(first + j, option, choice[j - 1]) + choice[j - 2]] : 0;
                }
                assertThat(paid).isLessThanOrEqualTo(earned(holds, byPair, values));
                Statistics.collect(paid == 1);
            }
        }
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 1_000));
    }

    private static double earned(boolean[][] holds, double[] byPair, TripleValues values) {
        double earned = 0;
        for (boolean[] cell : holds) {
            earned += values.sum(IntStream.range(0, TYPES).filter(m -> cell[m]).toArray());
            for (int a = 0; a < TYPES; a++) {
                for (int b = a + 1; b < TYPES; b++) {
                    earned += cell[a] && cell[b] ? byPair[a * TYPES + b] : 0;
                }
            }
        }
        return earned;
    }
}
