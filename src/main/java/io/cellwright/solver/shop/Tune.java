package io.cellwright.solver.shop;

/** Temporary. */
public final class Tune {
    public static final boolean LOG = Boolean.getBoolean("log");

    private Tune() {}

    public static double of(String name, double value) {
        return Double.parseDouble(System.getProperty(name, String.valueOf(value)));
    }

    public static void log(String text) {
        if (LOG) {
            System.err.println(text);
        }
    }
}
