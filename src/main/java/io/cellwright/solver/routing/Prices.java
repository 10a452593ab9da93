package io.cellwright.solver.routing;

/** What one machine-load costs on each machine, and which prices have changed since routes were last compared. */
final class Prices {
    /** The real cost: operating and imbalance. */
    final double[] rate;
    /** The rate plus the dual. */
    final double[] price;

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
        fell = new boolean[room];
        rose = new boolean[room];
    }

    void copyFrom(Prices other) {
        System.arraycopy(other.rate, 0, rate, 0, rate.length);
        System.arraycopy(other.price, 0, price, 0, rate.length);
        System.arraycopy(other.noted, 0, noted, 0, rate.length);
        System.arraycopy(other.fell, 0, fell, 0, rate.length);
        System.arraycopy(other.rose, 0, rose, 0, rate.length);
        negative = other.negative;
    }

    void changeDual(int i, double change) {
        basis.dual[i] += change;
        negative |= basis.dual[i] < 0;
        setRate(i, rate[i]);
    }

    void setRate(int i, double value) {
        rate[i] = value;
        price[i] = value + basis.dual[i];
        if (Math.abs(price[i] - noted[i]) > tolerance) {
            (price[i] < noted[i] ? fell : rose)[i] = true;
            noted[i] = price[i];
        }
    }
}
