package io.cellwright.solver.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The machines of each type in each period, wherever they stand. Immutable. */
public final class Fleet {
    private final int[][] counts;

    /** A count by period and type. */
    @FunctionalInterface
    public interface Counts {
        int of(int t, int m);
    }

    public Fleet(Problem problem, Counts source) {
        counts = new int[problem.periods()][problem.types()];
        for (int t = 0; t < counts.length; t++) {
            int period = t;
            Arrays.setAll(counts[t], m -> source.of(period, m));
        }
    }

    public int count(int t, int m) {
        return counts[t][m];
    }

    public int total(int t) {
        return Arrays.stream(counts[t]).sum();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fleet fleet && Arrays.deepEquals(counts, fleet.counts);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(counts);
    }

    public int fullestPeriod() {
        return IntStream.range(0, counts.length)
                .boxed()
                .max(Comparator.comparingInt(this::total))
                .orElseThrow();
    }
}
