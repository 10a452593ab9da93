package io.cellwright.solver.routing;

import java.util.Arrays;

/** What one machine-load costs on each machine, and which prices have changed since routes were last compared. */
final class Prices {
    /** The real cost: operating and imbalance. */
    final double[] rate;
    /** The rate plus the dual. */
    final double[] price;

    /**
     * The prices that routes are chosen by. Early in a trial they lean on those before it, because the duals swing
     * widely on the way to the new optimum, and routes chosen by a swing only have to be taken back (Wentges).
     */
    final double[] guide;

    private final double[] before;
    private double lean;

    final boolean[] fell;
    final boolean[] rose;
    private final double[] noted;
    private final Basis basis;
    /** Smaller changes of a price go unnoticed. */
    double tolerance;
    /** Whether a dual may be negative. */
    boolean negative;

    Prices(Basis basis) {
        this.basis = basis;
        int room = basis.dual.length;
        rate = new double[room];
        price = new double[room];
        noted = new double[room];
        guide = new double[room];
        before = new double[room];
        fell = new boolean[room];
        rose = new boolean[room];
    }

    void copyFrom(Prices other) {
        System.arraycopy(other.rate, 0, rate, 0, rate.length);
        System.arraycopy(other.price, 0, price, 0, rate.length);
        System.arraycopy(other.noted, 0, noted, 0, rate.length);
        System.arraycopy(other.fell, 0, fell, 0, rate.length);
        System.arraycopy(other.rose, 0, rose, 0, rate.length);
        System.arraycopy(other.guide, 0, guide, 0, rate.length);
        negative = other.negative;
        lean = 0;
    }

    boolean leans() {
        return lean > 0;
    }

    void remember(int end) {
        System.arraycopy(price, 0, before, 0, end);
    }

    void expect(double[] duals) {
        Arrays.setAll(before, i -> rate[i] + duals[i]);
    }

    void drift() {
        System.arraycopy(guide, 0, before, 0, guide.length);
    }

    void lean(double share, int end) {
        lean = share;
        for (int i = 0; i < end; i++) {
            setRate(i, rate[i]);
        }
    }

    void changeDual(int i, double change) {
        basis.dual[i] += change;
        negative |= basis.dual[i] < 0;
        setRate(i, rate[i]);
    }

    void setRate(int i, double value) {
        rate[i] = value;
        price[i] = value + basis.dual[i];
        guide[i] = price[i] + lean * (before[i] - price[i]);
        if (Math.abs(guide[i] - noted[i]) > tolerance) {
            (guide[i] < noted[i] ? fell : rose)[i] = true;
            noted[i] = guide[i];
        }
    }
}
