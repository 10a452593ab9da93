package io.cellwright.solver.bound.lagrangian;

import io.cellwright.solver.problem.Locations;
import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** For every two machine types: whether they can share a cell, and how near they can be in different ones. */
final class TypePairs {

    private final Problem problem;
    /** By type: the number of its set of allowed cells. */
    private final int[] set;

    private final int[] onlyCell;
    private final boolean[][] together;
    private final double[][] metres;

    TypePairs(Problem problem) {
        this.problem = problem;
        Locations locations = problem.locations();
        List<BitSet> allowed = IntStream.range(0, problem.types())
                .mapToObj(locations::cellsFor)
                .toList();
        List<BitSet> sets = allowed.stream().distinct().toList();
        set = allowed.stream().mapToInt(sets::indexOf).toArray();
        onlyCell = allowed.stream()
                .mapToInt(cells -> cells.cardinality() == 1 ? cells.nextSetBit(0) : -1)
                .toArray();
        together = new boolean[sets.size()][sets.size()];
        metres = new double[sets.size()][sets.size()];
        for (int from = 0; from < sets.size(); from++) {
            for (int to = 0; to < sets.size(); to++) {
                together[from][to] =
                        sets.get(from).stream().filter(sets.get(to)::get).anyMatch(c -> locations.maxSize(c) > 1);
                metres[from][to] = problem.tripLengths().shortest(sets.get(from), sets.get(to));
            }
        }
    }

    /** The types a &lt; b as a·M + b, in whichever order they come. */
    int number(int one, int other) {
        return Math.min(one, other) * set.length + Math.max(one, other);
    }

    /** The one cell that a type is allowed in, or −1 where there are more. */
    int onlyCell(int m) {
        return onlyCell[m];
    }

    /** For two different types. */
    boolean canShareACell(int a, int b) {
        return together[set[a]][set[b]]
                && Arrays.binarySearch(problem.locations().apartFrom(a), b) < 0;
    }

    double shortestTrip(int from, int to) {
        return metres[set[from]][set[to]];
    }
}
