package io.cellwright.model;

/** The side of a machine's capacity triangle that the α-cut reads. */
public enum CapacityView {
    /** high + α(likely − high). */
    OPTIMISTIC,
    /** low + α(likely − low). */
    CAUTIOUS
}
