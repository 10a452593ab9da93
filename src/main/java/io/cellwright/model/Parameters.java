package io.cellwright.model;

/**
 * The decision maker's choices.
 *
 * @param alpha the cut level, from 0 to 1
 * @param lambda1 the price of a unit of shortfall
 * @param lambda2 the price of a unit of imbalance
 */
public record Parameters(
        double alpha, double lambda1, double lambda2, CapacityView capacity, MoveCosting moves, BalanceForm balance) {

    public static final Parameters DEFAULTS =
            new Parameters(0.8, 0.3, 0.3, CapacityView.OPTIMISTIC, MoveCosting.PRO_RATA, BalanceForm.PER_OPERATION);

    public Parameters {
        if (!(alpha >= 0 && alpha <= 1)) {
            throw new IllegalArgumentException("alpha must be from 0 to 1, but is " + alpha);
        }
        if (!(lambda1 >= 0 && lambda2 >= 0 && Double.isFinite(lambda1) && Double.isFinite(lambda2))) {
            throw new IllegalArgumentException(
                    "lambda1 and lambda2 must be finite and at least 0, but are " + lambda1 + " and " + lambda2);
        }
    }

    public Parameters withAlpha(double value) {
        return new Parameters(value, lambda1, lambda2, capacity, moves, balance);
    }

    public Parameters withLambda1(double value) {
        return new Parameters(alpha, value, lambda2, capacity, moves, balance);
    }

    public Parameters withLambda2(double value) {
        return new Parameters(alpha, lambda1, value, capacity, moves, balance);
    }

    public Parameters with(CapacityView value) {
        return new Parameters(alpha, lambda1, lambda2, value, moves, balance);
    }

    public Parameters with(MoveCosting value) {
        return new Parameters(alpha, lambda1, lambda2, capacity, value, balance);
    }

    public Parameters with(BalanceForm value) {
        return new Parameters(alpha, lambda1, lambda2, capacity, moves, value);
    }
}
