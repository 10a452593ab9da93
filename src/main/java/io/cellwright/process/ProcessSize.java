package io.cellwright.process;

import io.cellwright.model.Instance;
import io.cellwright.solver.Solver;

/**
 * What a solver process may use.
 *
 * @param memoryBytes the whole process: heap, the JVM itself and native libraries
 * @param cores the most cores that a solve in it will be given
 */
public record ProcessSize(long memoryBytes, int cores) {

    /** The size that a solve of this instance is expected to need. */
    public static ProcessSize of(Instance instance, int threads) {
        return new ProcessSize(Solver.memoryEstimate(instance, threads), threads);
    }

    /** A third is left to the JVM and to SCIP, whose memory no flag can cap. */
    long heapMegabytes() {
        return Math.max(64, (memoryBytes >> 20) * 2 / 3);
    }
}
