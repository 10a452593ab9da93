package io.cellwright.solver.pipeline;

import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.termination.Termination;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reheats a few cells of the best layout at a time. Unlike a cooling of the whole floor, that keeps what has been gained
 * elsewhere. Once it gains no more, the best of several fresh starts is reheated instead.
 */
final class Reheatings {
    /** The cells of one reheating, its moves for each of their machines, and the share of a stage that it may take. */
    private static final int LEAST_CELLS = 3;

    private static final int MOST_CELLS = 5;
    private static final long MOVES = 400;
    private static final double SLOWEST = 0.08;

    /** Reheatings pay where the time has room for so many. */
    private static final double MANY = 15;

    /** Reheatings in a row that may gain nothing, for each cell: of the best layout, and of a fresh one. */
    private static final double TRIES_OF_BEST = 1.5;

    private static final double TRIES_OF_FRESH = 0.5;
    private static final int FRESH_STARTS = 10;

    private final Search search;
    private final int cells;
    private final SplittableRandom random;
    private final Patience withBest;

    Reheatings(Search search, int cells, SplittableRandom random, Patience withBest) {
        this.search = search;
        this.cells = cells;
        this.random = random;
        this.withBest = withBest;
    }

    /** One for all threads, so that none repeats what the others have tried in vain. */
    static Patience patienceWithBest(int cells) {
        return new Patience((int) (TRIES_OF_BEST * cells));
    }

    boolean payWithin(double affordableMoves) {
        return cells > MOST_CELLS && affordableMoves > MANY * moves(MOST_CELLS);
    }

    /** Returns at once where the first reheating takes too much of the stage. */
    void run(
            Supplier<Candidate> best,
            Function<Termination, Candidate> freshStart,
            Consumer<Candidate> found,
            Termination termination) {
        for (double share = SLOWEST; cells > MOST_CELLS && !termination.exhausted(); share = 1) {
            if (withBest.allowsTry(best.get().cost())) {
                int region = region();
                Termination part = termination.part(share, moves(region));
                found.accept(reheat(best.get(), region, part));
                if (part.spent() < moves(region)) {
                    return;
                }
            } else {
                found.accept(startAfresh(freshStart, termination));
            }
        }
    }

    private Candidate startAfresh(Function<Termination, Candidate> freshStart, Termination termination) {
        Candidate fresh = freshStart.apply(termination);
        for (int n = 1; n < FRESH_STARTS && !termination.exhausted(); n++) {
            fresh = fresh.orBetter(freshStart.apply(termination));
        }
        Patience patience = new Patience((int) (TRIES_OF_FRESH * cells));
        while (!termination.exhausted() && patience.allowsTry(fresh.cost())) {
            int region = region();
            fresh = fresh.orBetter(reheat(fresh, region, termination.part(1, moves(region))));
        }
        return fresh;
    }

    private Candidate reheat(Candidate from, int region, Termination termination) {
        return search.reheat(from.layout(), region, Search.HOT * random.nextDouble(0.4, 1), termination);
    }

    private int region() {
        return random.nextInt(LEAST_CELLS, MOST_CELLS + 1);
    }

    private long moves(int region) {
        return Math.max(1, MOVES * region * search.machines() / cells);
    }
}
