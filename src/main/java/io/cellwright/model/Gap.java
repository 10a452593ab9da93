package io.cellwright.model;

/** The relative distance between a plan and a lower bound. */
public final class Gap {

    private Gap() {}

    /** (objective − bound) / objective, and 0 where the objective is 0 or the bound reaches it. */
    public static double of(double objective, double bound) {
        return objective <= 0 ? 0 : Math.max(0, (objective - bound) / objective);
    }
}
