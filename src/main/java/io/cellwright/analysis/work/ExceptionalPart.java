package io.cellwright.analysis.work;

import java.util.List;

/**
 * A part that travels between cells. A visit to a shared area does not make it one, but counts in its figures.
 *
 * @param cell the cell of its family
 * @param otherCells the other cells that work on it
 * @param movedUnits summed over its legs, so a unit that changes cell twice counts twice
 */
public record ExceptionalPart(
        String part, int cell, List<Integer> otherCells, double movedUnits, double batches, double cost) {}
