package io.cellwright.analysis;

/** What travels from one cell to another in a period. */
public record CellFlow(int fromCell, int toCell, double units, double batches, double cost) {

    CellFlow plus(CellFlow other) {
        return new CellFlow(fromCell, toCell, units + other.units, batches + other.batches, cost + other.cost);
    }
}
