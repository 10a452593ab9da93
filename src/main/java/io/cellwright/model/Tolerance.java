package io.cellwright.model;

/** The slack that fractional quantities get: one part in a million. */
final class Tolerance {

    static final double RELATIVE = 1e-6;

    private Tolerance() {}

    /** True also where the value is not a number. */
    static boolean exceeds(double value, double limit) {
        return !(value <= limit + RELATIVE * Math.max(1, Math.abs(limit)));
    }
}
