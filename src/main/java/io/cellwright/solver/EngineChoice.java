package io.cellwright.solver;

/** The library that solves the linear models. */
public enum EngineChoice {
    /** SCIP where its native code loads, and ojAlgo elsewhere. Never the answer to "which engine ran". */
    AUTO,
    /** Pure Java. */
    OJALGO,
    /** SCIP and GLOP from OR-Tools. */
    SCIP
}
