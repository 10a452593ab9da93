package io.cellwright.formats.sheets;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;

/** Counts what all the files of one input put into memory. */
public final class CellBudget {

    private final InputLimits limits;
    private int cells;
    private long unpackedBytes;

    public CellBudget(InputLimits limits) {
        this.limits = limits;
    }

    int maxCells() {
        return limits.maxValues() / 2;
    }

    void addCells(int count, String sheet) {
        cells += count;
        if (cells > maxCells()) {
            throw InvalidInputException.tooLarge(
                    Place.of(sheet),
                    "the tables hold more than %d filled cells; remove the sheets and columns that are not needed"
                            .formatted(maxCells()));
        }
    }

    void addUnpacked(long bytes, String file) {
        unpackedBytes += bytes;
        long limit = 3L * limits.maxBodyBytes();
        if (unpackedBytes > limit) {
            throw InvalidInputException.tooLarge(
                    Place.of(file), "the workbook unpacks to more than the limit of " + limit + " bytes");
        }
    }
}
