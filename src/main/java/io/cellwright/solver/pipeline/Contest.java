package io.cellwright.solver.pipeline;

import io.cellwright.solver.problem.Fleet;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.search.Grouping;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.termination.Deadline;
import io.cellwright.solver.termination.Termination;
import java.util.function.Supplier;

/**
 * The best of several groupings, by what they cost in the real periods. Groupings that are equally good for the mean
 * demand differ by more than a longer one gains.
 */
final class Contest {
    /** The moves of one grouping for each machine, and the most that it may take of the contest. */
    private static final long MOVES = 1_200;

    private static final double SLOWEST = 0.25;
    private static final int MOST_ENTRIES = 16;

    /** The moves that fit a grouping to the periods, and those of its descent, as shares of its own. */
    private static final double FITTING = 0.25;

    private static final double DESCENT = 0.15;

    /** Where routing is slow, a grouping is reported only if it promises to gain this share. */
    private static final double WORTH_REPORTING = 0.002;

    private final SolveContext context;
    private final Search search;
    private final Grouping grouping;
    private final Deadline end;

    Contest(SolveContext context, Search search, Deadline end) {
        this.context = context;
        this.search = search;
        this.end = end;
        grouping = search.grouping();
    }

    /** The entries take turns with the suggested fleet and with that of the best layout so far. */
    Candidate run(Supplier<Fleet> suggested, Supplier<Candidate> best, Termination termination) {
        Candidate winner = entry(suggested.get(), termination);
        for (int entries = 1; hasRoom(termination, entries); entries++) {
            Layout leader = winner.orBetter(best.get()).layout();
            Fleet fleet = entries % 2 == 0 ? suggested.get() : new Fleet(context.problem(), leader::fleet);
            winner = winner.orBetter(entry(fleet, termination));
        }
        return winner;
    }

    /** A last entry needs at least half of what the others took. */
    private static boolean hasRoom(Termination termination, int entries) {
        return entries < MOST_ENTRIES && !termination.exhausted() && termination.progress() * (1 + 0.5 / entries) < 1;
    }

    private Candidate entry(Fleet fleet, Termination contest) {
        long moves = MOVES * search.machines();
        Termination termination = contest.part(Math.min(1, SLOWEST / (1 - contest.progress())));
        if (grouping.needsBlocks() || grouping.reroutesSlowly()) {
            return report(grouping.group(fleet, termination.part(0.92, moves)));
        }
        Layout grouped = grouping.group(fleet, termination.part(0.6, moves));
        Layout fitted = grouping.fit(grouped, termination.part(0.55, (long) (FITTING * moves)));
        return search.anneal(fitted, 2 * Search.COOL, termination.part(1, (long) (DESCENT * moves)));
    }

    /** Prices a layout without a simplex, and reports its greedy plan if that promises a gain worth the time. */
    Candidate report(Layout layout) {
        Candidate entry = grouping.priced(layout, end);
        if (entry.feasible()
                && entry.cost() < (1 - WORTH_REPORTING) * context.incumbent().objective()) {
            context.offerGreedy(layout, end.share(0.5));
        }
        return entry;
    }
}
