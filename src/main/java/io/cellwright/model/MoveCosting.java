package io.cellwright.model;

/** How units that change cell become batches to pay for. */
public enum MoveCosting {
    /** Moved units over the batch size, fractions included. */
    PRO_RATA,
    /** Rounded up for each part, leg and period. */
    WHOLE_BATCHES;

    /** The batches that carry the units of one part which change cell between two operations. */
    public double batches(double units, int batchSize) {
        double batches = units / batchSize;
        if (this == PRO_RATA) {
            return batches;
        }
        return Math.max(0, Math.ceil(batches - Tolerance.RELATIVE * Math.max(1, batches)));
    }
}
