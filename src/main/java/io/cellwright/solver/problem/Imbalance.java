package io.cellwright.solver.problem;

import io.cellwright.model.BalanceForm;
import io.cellwright.model.Parameters;
import java.util.Arrays;
import java.util.Comparator;

/** The price of uneven work, and the linear figures that stand in for it where it is not linear. */
public final class Imbalance {

    private final Parameters parameters;
    private final Locations locations;
    private final int types;
    /** By type: the cell in which its work can have the least imbalance, or −1. */
    private final int[] roomiest;

    Imbalance(Parameters parameters, Locations locations, int types) {
        this.parameters = parameters;
        this.locations = locations;
        this.types = types;
        roomiest = new int[types];
        Arrays.setAll(
                roomiest,
                m -> locations.cellsFor(m).stream()
                        .boxed()
                        .max(Comparator.comparingInt(c -> countsIn(c) ? locations.maxSize(c) : Integer.MAX_VALUE))
                        .orElse(-1));
    }

    /** λ2. */
    public double price() {
        return parameters.lambda2();
    }

    /** Whether the work in a cell has an imbalance. */
    public boolean countsIn(int c) {
        return !locations.shared(c);
    }

    public boolean weighs(BalanceForm form) {
        return price() > 0 && parameters.balance() == form;
    }

    /**
     * The per-operation imbalance of work that fills one machine: 1 + (M − 2k)·share, where share is N / ΣN of the type in its
     * cell. It is exact for k = 1, an operation on one type. With k types it is a lower bound, since Σ|w − w̄| ≥ Σw −
     * k·w̄ over those, and each of the other M − k types adds w̄. Sharing an operation never raises it above k = 1.
     */
    public double perLoad(int options, double share) {
        int idle = types - 2 * options;
        if (!weighs(BalanceForm.PER_OPERATION) || (idle < 0 && options > 1)) {
            return 0;
        }
        return 1 + idle * share;
    }

    /** A lower bound on {@link #perLoad} in a cell, whatever it holds. */
    public double leastPerLoadIn(int c, int options) {
        return types == 1 || !countsIn(c) ? 0 : perLoad(options, 1.0 / Math.max(1, locations.maxSize(c)));
    }

    /** A lower bound on {@link #perLoad} for a type, wherever it stands. */
    double leastPerLoadOf(int m, int options) {
        return roomiest[m] < 0 ? 0 : leastPerLoadIn(roomiest[m], options);
    }

    /** The most money that one more machine's capacity of work can take off the imbalance. */
    double mostRelief() {
        return weighs(BalanceForm.PER_MACHINE) ? 2 * price() : 0;
    }
}
