package io.cellwright.solver.tree;

import io.cellwright.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The ways to spread some machines over the cells, each with its ordered form. Callers must not change the arrays. */
final class Distributions {
    /** The tables are dropped once they hold so many ways, which take about 20 MB. */
    private static final int MOST_KEPT = 100_000;

    private final Symmetry symmetry;
    private final int[] sizes;
    private final Map<Long, Table> tables = new HashMap<>();
    private int kept;

    /**
     * One way.
     *
     * @param counts the machines in each cell
     * @param child the position of its ordered form in the table
     * @param source for each cell of the ordered form, the cell that it comes from
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Way(int[] counts, int child, int[] source) {}

    /** All ways for one number of machines and one set of ties, and the ordered ones with the ties that they leave. */
    @SuppressWarnings("ArrayRecordComponent")
    record Table(Way[] ways, int[][] ordered, int[] tiesAfter) {}

    Distributions(Problem problem) {
        symmetry = Symmetry.ofPeriods(problem);
        sizes = IntStream.range(0, problem.cells())
                .map(problem.locations()::maxSize)
                .toArray();
    }

    /** The most ways that any fleet of a shop has. */
    static double mostWays(Problem problem) {
        int largest = IntStream.range(0, problem.types())
                .map(m -> problem.transitions().largestFleet(problem.periods() - 1, m))
                .max()
                .orElse(0);
        double[] ways = new double[largest + 1];
        ways[0] = 1;
        for (int c = 0; c < problem.cells(); c++) {
            for (int machines = largest; machines > 0; machines--) {
                for (int here = Math.min(machines, problem.locations().maxSize(c)); here > 0; here--) {
                    ways[machines] += ways[machines - here];
                }
            }
        }
        return Arrays.stream(ways).max().orElseThrow();
    }

    int tiesAtFirst() {
        return symmetry.tiesAtFirst();
    }

    Table of(int machines, int ties) {
        long key = (long) ties << Byte.SIZE | machines;
        Table table = tables.get(key);
        if (table == null) {
            table = table(machines, ties);
            if (kept > MOST_KEPT) {
                tables.clear();
                kept = 0;
            }
            tables.put(key, table);
            kept += table.ways().length;
        }
        return table;
    }

    private Table table(int machines, int ties) {
        List<int[]> all = new ArrayList<>();
        spread(new int[sizes.length], 0, machines, all);
        int[][] ordered =
                all.stream().filter(counts -> symmetry.ordered(ties, counts)).toArray(int[][]::new);
        Way[] ways = new Way[all.size()];
        Arrays.setAll(ways, i -> {
            int[] counts = all.get(i);
            int[] source = symmetry.ordering(ties, counts);
            int[] form = Arrays.stream(source).map(c -> counts[c]).toArray();
            return new Way(counts, Arrays.binarySearch(ordered, form, Arrays::compare), source);
        });
        return new Table(
                ways,
                ordered,
                Arrays.stream(ordered)
                        .mapToInt(counts -> symmetry.tiesAfter(ties, counts))
                        .toArray());
    }

    /** In lexicographic order. */
    private void spread(int[] counts, int c, int left, List<int[]> all) {
        if (c == counts.length) {
            if (left == 0) {
                all.add(counts.clone());
            }
            return;
        }
        for (int count = 0; count <= Math.min(left, sizes[c]); count++) {
            counts[c] = count;
            spread(counts, c + 1, left - count, all);
        }
    }
}
