package io.cellwright.solver.tree;

import org.jspecify.annotations.Nullable;

/** A partial floor in one period's tree. */
final class FloorNode {
    /** What a node takes in memory, and an array apart from its entries. */
    private static final int BYTES = 36;

    private static final int ARRAY_BYTES = 16;

    /** A lower bound on the period's value on every floor that completes this one. It only rises. */
    double value;

    /** Whether its LP has nothing to add. */
    boolean solved;

    /** Whether a {@link LeafBound} has nothing to add. */
    boolean refined;

    /** The LP's prices, kept until the children have had their first values from them. */
    float @Nullable [] prices;

    FloorNode @Nullable [] children;

    FloorNode(double value) {
        this.value = value;
    }

    void raise(double bound) {
        if (bound > value) {
            value = bound;
        }
    }

    /** The memory of its prices and its children, without what those hold. */
    long bytes() {
        return (prices == null ? 0 : ARRAY_BYTES + (long) Float.BYTES * prices.length)
                + (children == null ? 0 : ARRAY_BYTES + (long) BYTES * children.length);
    }

    /** Keeps the value alone. */
    void forget() {
        solved = false;
        prices = null;
        children = null;
    }
}
