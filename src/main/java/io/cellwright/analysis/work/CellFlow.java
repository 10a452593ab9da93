package io.cellwright.analysis.work;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What travels from one cell to another in a period.
 *
 * @param batches its share of the evaluator's trips
 * @param distance the metres that all its batches travel
 */
public record CellFlow(int fromCell, int toCell, double units, double batches, double cost, double distance) {

    /** One flow for each pair of cells, in the order of sender and receiver. */
    public static List<CellFlow> summed(Stream<CellFlow> flows) {
        Map<CellFlow, CellFlow> byCells =
                new TreeMap<>(Comparator.comparingInt(CellFlow::fromCell).thenComparingInt(CellFlow::toCell));
        flows.forEach(flow -> byCells.merge(flow, flow, CellFlow::plus));
        return List.copyOf(byCells.values());
    }

    CellFlow plus(CellFlow other) {
        return new CellFlow(
                fromCell,
                toCell,
                units + other.units,
                batches + other.batches,
                cost + other.cost,
                distance + other.distance);
    }
}
