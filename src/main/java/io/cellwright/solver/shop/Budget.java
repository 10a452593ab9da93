package io.cellwright.solver.shop;

import org.jspecify.annotations.Nullable;

/** What a search may spend: time or, where it must be reproducible, a number of moves. */
public final class Budget {
    private final Deadline deadline;
    private final long moves;
    private final boolean counted;
    private final @Nullable Budget parent;
    private long spent;

    private Budget(Deadline deadline, long moves, boolean counted, @Nullable Budget parent) {
        this.deadline = deadline;
        this.moves = moves;
        this.counted = counted;
        this.parent = parent;
    }

    public static Budget of(Deadline deadline) {
        return new Budget(deadline, Long.MAX_VALUE, false, null);
    }

    /** The clock can end this budget, but has no other say in what is done with it. */
    public static Budget ofMoves(long moves, Deadline deadline) {
        return new Budget(deadline, moves, true, null);
    }

    /** A share of what is left, and no more than so many moves. */
    public Budget part(double share, long mostMoves) {
        long left = moves == Long.MAX_VALUE ? moves : (long) Math.ceil(share * (double) (moves - spent));
        return new Budget(counted ? deadline : deadline.share(share), Math.min(left, mostMoves), counted, this);
    }

    public Budget part(double share) {
        return part(share, Long.MAX_VALUE);
    }

    public void spend() {
        spent++;
        if (parent != null) {
            parent.spend();
        }
    }

    public long spent() {
        return spent;
    }

    public double progress() {
        return Math.max((double) spent / Math.max(1, moves), counted ? 0 : deadline.progress());
    }

    public boolean exhausted() {
        return spent >= moves || deadline.passed();
    }
}
