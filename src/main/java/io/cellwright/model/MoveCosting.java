package io.cellwright.model;

/** How units that change cell become batches to pay for. */
public enum MoveCosting {
    /** Moved units over the batch size, fractions included. */
    PRO_RATA,
    /** Rounded up for each part, step and period. */
    WHOLE_BATCHES
}
