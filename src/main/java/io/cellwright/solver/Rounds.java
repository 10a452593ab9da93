package io.cellwright.solver;

import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One thread's search, in rounds of growing length, so that a good plan comes early and a large shop gets one long
 * cooling. A shop that is small enough for many rounds groups its fleet afresh and reheats the best layout in turn.
 */
final class Rounds {
    /** Moves for each machine in the first round, and in the longest. */
    private static final long FIRST = 300;

    private static final long LONGEST = 12_000;
    private static final int GROWTH = 3;
    private static final double FIRST_SHARE = 0.07;
    /** From this round on, the temperatures vary. */
    private static final int VARIED = 3;

    private final Run run;
    private final Publisher publisher;
    private final Search search;
    private final SplittableRandom random;
    private final Supplier<Optional<Fleet>> relaxedFleet;
    private Candidate own;

    Rounds(Run run, Publisher publisher, SplittableRandom random, Supplier<Optional<Fleet>> relaxedFleet) {
        this.run = run;
        this.publisher = publisher;
        this.random = random;
        this.relaxedFleet = relaxedFleet;
        search = new Search(run.shop(), run.work(), random, publisher);
        own = new Candidate(search.firstLayout(), Double.POSITIVE_INFINITY, false);
    }

    Layout firstLayout() {
        return own.layout();
    }

    /** A short descent, which also mends what a layout breaks. */
    void descend(Layout from, Budget budget) {
        keep(search.anneal(from, Search.COOL, budget.part(1, FIRST / 3 * search.machines())));
    }

    /** Where there is no plan yet, descends from the relaxation's fleet, which is seldom far from having one. */
    void secure(Budget budget) {
        if (run.incumbent().best().isEmpty()) {
            relaxedFleet.get().map(fleet -> search.seatAmply(fleet, budget)).ifPresent(layout -> {
                run.offer(layout);
                descend(layout, budget.part(0.2));
            });
        }
    }

    /** Cools the best layout once, for the whole budget. */
    void refine(Budget budget) {
        if (!budget.exhausted()) {
            keep(search.anneal(best().layout(), 3 * Search.COOL, budget.part(1, LONGEST * search.machines())));
        }
    }

    void run(Budget budget, Consumer<Candidate> afterRound) {
        long moves = FIRST * search.machines();
        double affordable = (double) moves;
        for (int round = 0; !budget.exhausted(); round++) {
            double before = budget.progress();
            Budget part = budget.part(round == 0 ? FIRST_SHARE : 1, moves);
            double heat = search.heatFor(Math.min((double) moves, affordable))
                    * (round < VARIED ? 1 : random.nextDouble(0.5, 1.5));
            Candidate found =
                    round > VARIED && round % 2 == 0 ? search.anneal(best().layout(), heat, part) : regroup(heat, part);
            keep(found);
            affordable = part.spent() * (1 - budget.progress()) / (budget.progress() - before);
            afterRound.accept(found);
            // Where the next round would take much of what is left, it may take all of it.
            long longest = LONGEST * search.machines();
            moves = GROWTH * moves > affordable / 6 ? longest : Math.min(longest, GROWTH * moves);
        }
    }

    private Candidate regroup(double heat, Budget budget) {
        // While there is no plan, the relaxation's fleet may be the reason, so the search's own gets its turn.
        boolean relaxed = run.incumbent().best().isPresent() || random.nextBoolean();
        Fleet found = new Fleet(run.shop(), best().layout()::fleet);
        return search.regroup(() -> relaxed ? relaxedFleet.get().orElse(found) : found, heat, budget);
    }

    private Candidate best() {
        return publisher.best().filter(shared -> shared.beats(own)).orElse(own);
    }

    private void keep(Candidate found) {
        own = found.beats(own) || !own.feasible() ? found : own;

        publisher.flush();
    }
}
