package io.cellwright.solver;

/** The file formats in which the MILP can be exported. */
public enum ModelFormat {
    MPS,
    LP
}
