package io.cellwright.model.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.support.Cases;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LinearAssignmentTest {
    private static final int MOST = 7;

    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void findsTheCheapestOfAllAssignmentsWhateverItSolvedBefore(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LinearAssignment assignment = new LinearAssignment(MOST);
        for (int n = 0; n < 5; n++) {
            int columns = random.nextInt(MOST + 1);
            int values = random.nextBoolean() ? 3 : 1_000;
            double[][] cost = new double[random.nextInt(columns + 1)][];
            Arrays.setAll(
                    cost,
                    row -> random.ints(columns, 0, values).asDoubleStream().toArray());

            assertThat(assignment.leastCost(cost, cost.length, columns)).isCloseTo(cheapest(cost, 0, 0), within(1e-9));
            double eachAlone = Arrays.stream(cost)
                    .mapToDouble(row -> Arrays.stream(row).min().orElseThrow())
                    .sum();
            Cases.atLeast(60, "rows compete for a column", cheapest(cost, 0, 0) > eachAlone);
        }
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void namesTheRowsOfTheCheapestAssignment(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] cost = new double[random.nextInt(1, MOST)][];
        Arrays.setAll(
                cost, row -> random.ints(cost.length, -9, 1).asDoubleStream().toArray());

        int[] rows = LinearAssignment.rowsByColumn(cost);

        assertThat(rows).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, cost.length)
                        .mapToDouble(column -> cost[rows[column]][column])
                        .sum())
                .isEqualTo(cheapest(cost, 0, 0));
        Cases.atLeast(100, "three rows or more", cost.length >= 3);
    }

    private static double cheapest(double[][] cost, int row, int taken) {
        if (row == cost.length) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (int j = 0; j < cost[row].length; j++) {
            if ((taken >> j & 1) == 0) {
                least = Math.min(least, cost[row][j] + cheapest(cost, row + 1, taken | 1 << j));
            }
        }
        return least;
    }
}
