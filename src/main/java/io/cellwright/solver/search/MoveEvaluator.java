package io.cellwright.solver.search;

import io.cellwright.solver.problem.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides on moves with as little routing as it can. An estimate for one period turns down most of them. The rest are
 * estimated in their other periods and narrowed to their best range. Only the few that still pass are rerouted.
 */
final class MoveEvaluator {
    /** By this share, another period's estimate may be better than the anchor's. */
    private static final double UNCERTAINTY = 0.3;
    /** The share of what an estimate has missed that the other periods' estimates are expected to miss too. */
    private static final double SAME_MISS = 0.5;

    /** All further sweeps together are expected to gain at most this many times the last one. */
    private static final double LATER = 1.5;
    /** A range grows until its estimates are this share of a typical price behind. */
    private static final double PATIENCE = 0.1;

    private final SearchState state;
    private final LayoutState floor;
    private final double[] estimate;
    /** By the length of a move: the share of the threshold that it may use. */
    private final double[] leeway;

    private int firstBegun;
    private int lastBegun;
    private double threshold;

    MoveEvaluator(Problem problem, SearchState state) {
        this.state = state;
        floor = state.floor();
        estimate = new double[problem.periods()];
        leeway = IntStream.rangeClosed(0, problem.periods())
                .mapToDouble(length -> Math.sqrt((double) length / problem.periods()))
                .toArray();
    }

    /** Makes a move, or part of it, if that mends a rule, or breaks none and costs less than the threshold more. */
    Optional<Move> attempt(Move widest, double limit) {
        threshold = limit;

        double allowance = allowancePerPeriod(widest);
        if (allowance == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        int anchor = widest.anchor();
        firstBegun = anchor;
        lastBegun = anchor;
        estimate[anchor] = state.begin(widest.shifts(), anchor);
        double uncertainty = widest.length() == 1 ? 0 : UNCERTAINTY * Math.abs(estimate[anchor]);
        Optional<Move> made = estimate[anchor] - uncertainty < allowance
                ? narrowed(widest, allowance).filter(this::settles)
                : Optional.empty();
        for (int t = firstBegun; t <= lastBegun; t++) {
            if (made.isPresent() && t >= made.get().first() && t <= made.get().last()) {
                state.commit(t);
            } else {
                state.router(t).restore();
            }
        }
        made.ifPresent(move -> floor.apply(move, 1));

        return made;
    }

    /** By how much the routing may get dearer: −∞ where the move breaks a rule, and +∞ where it mends one. */
    private double allowed(Move move) {
        return threshold * leeway[move.length()] - floor.costOf(move);
    }

    /** The most that is allowed for each period, over the ranges that end at the anchor or at the move's ends. */
    private double allowancePerPeriod(Move move) {

        int anchor = move.anchor();
        double allowance = allowed(move) / move.length();
        if (move.first() < anchor) {
            allowance = Math.max(allowance, allowed(move.over(anchor, move.last())) / (move.last() - anchor + 1));
        }
        if (move.last() > anchor) {
            allowance = Math.max(allowance, allowed(move.over(move.first(), anchor)) / (anchor - move.first() + 1));
        }
        return move.first() < anchor && move.last() > anchor
                ? Math.max(allowance, allowed(move.over(anchor, anchor)))
                : allowance;
    }

    /** The range around the anchor whose estimate is furthest within what is allowed. */
    private Optional<Move> narrowed(Move widest, double allowance) {

        double patience = Math.abs(allowance * widest.length())
                + Math.abs(estimate[widest.anchor()])
                + state.coefficients().priceScale() * PATIENCE;
        for (double excess = 0;
                firstBegun > widest.first() && excess < patience;
                excess += estimate[firstBegun] - allowance) {
            firstBegun--;
            estimate[firstBegun] = state.begin(widest.shifts(), firstBegun);
        }
        for (double excess = 0;
                lastBegun < widest.last() && excess < patience;
                excess += estimate[lastBegun] - allowance) {
            lastBegun++;
            estimate[lastBegun] = state.begin(widest.shifts(), lastBegun);
        }
        int anchor = widest.anchor();
        // The costs at the two ends of a range are independent, so each end is chosen in turn.
        Move best = widest.over(firstBegun, lastBegun);
        double margin = margin(best);
        for (int end = 0; end < 3; end++) {
            Move base = best;
            for (int t = end == 1 ? anchor : firstBegun; t <= (end == 1 ? lastBegun : anchor); t++) {
                Move other = end == 1 ? base.over(base.first(), t) : base.over(t, base.last());
                double otherMargin = other.length() == base.length() ? margin : margin(other);
                best = otherMargin > margin ? other : best;
                margin = Math.max(margin, otherMargin);
            }
        }
        return margin > 0 ? Optional.of(best) : Optional.empty();
    }

    private double margin(Move move) {
        double margin = allowed(move);
        for (int t = move.first(); t <= move.last(); t++) {
            margin -= estimate[t];
        }
        return margin;
    }

    /** Replaces the estimates by real routings, each for as long as its sweeps could still close the distance. */
    private boolean settles(Move move) {

        int periods = move.length();
        double margin = allowed(move)
                - Arrays.stream(estimate, move.first(), move.first() + periods).sum();
        double missed = 0;
        for (int n = 0; n < periods; n++) {
            int t = move.first() + (move.anchor() - move.first() + n) % periods;
            double change = Double.POSITIVE_INFINITY;
            while (state.router(t).improve()) {
                double gain = change - state.change(t);
                change = state.change(t);
                double leastMiss = missed + Math.max(0, change - LATER * gain - estimate[t]);
                if (leastMiss * (1 + SAME_MISS * (periods - n - 1) / (n + 1)) > margin) {
                    return false;
                }
            }
            missed += change - estimate[t];
        }
        return missed < margin;
    }
}
