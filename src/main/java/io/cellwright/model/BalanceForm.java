package io.cellwright.model;

/** How uneven work in a cell is measured. */
public enum BalanceForm {
    /** The paper's formula: the spread of each operation's work over all machine types. */
    PER_OPERATION,
    /** The distance of each type's load from the mean utilization of its cell. */
    PER_MACHINE
}
