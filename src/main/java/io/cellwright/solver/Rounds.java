package io.cellwright.solver;

import io.cellwright.solver.search.Candidate;
import io.cellwright.solver.search.Search;
import io.cellwright.solver.shop.Budget;
import io.cellwright.solver.shop.Fleet;
import io.cellwright.solver.shop.Layout;
import io.cellwright.solver.shop.Tune;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One thread's search, in rounds of growing length, so that a good plan comes early and a large shop gets one long
 * cooling. A round either groups a fleet afresh or reheats the best layout.
 */
final class Rounds {
    /** Moves for each machine in the first round, and in the longest. */
    private static final long FIRST = 200;

    private static final long LONGEST = (long) Tune.of("longest", 8000);
    private static final int GROWTH = 3;
    private static final double GROUPING_SHARE = Tune.of("s1", 0.45);

    private final Run run;
    private final Publisher publisher;
    private final Search search;
    private final SplittableRandom random;
    private final Supplier<Optional<Fleet>> relaxedFleet;
    private final Consumer<Candidate> afterRound;
    private Candidate own;

    Rounds(
            Run run,
            Publisher publisher,
            SplittableRandom random,
            Supplier<Optional<Fleet>> relaxedFleet,
            Consumer<Candidate> afterRound) {
        this.run = run;
        this.publisher = publisher;
        this.random = random;
        this.relaxedFleet = relaxedFleet;
        this.afterRound = afterRound;
        search = new Search(run.shop(), run.work(), random, run.reproducible() ? candidate -> {} : publisher::consider);
        own = new Candidate(search.firstLayout(), Double.POSITIVE_INFINITY, false);
    }

    Layout firstLayout() {
        return own.layout();
    }

    /** A short descent, which also mends what a layout breaks. */
    void descend(Layout from, Budget budget) {
        keep(search.anneal(from, Search.COOL, budget.part(1, FIRST / 2 * search.machines())));
    }

    void run(Budget budget) {
        long length = FIRST;
        for (int round = 0; !budget.exhausted(); round++) {
            double before = budget.progress();
            Budget part = budget.part(round == 0 ? 0.06 : 1, length * search.machines());
            keep(round < 2 || length == LONGEST == (round % 2 == 0) ? regroup(part) : reheat(part));
            afterRound.accept(own);
            // Where the next round would take much of what is left, it takes all of it.
            boolean last = GROWTH * (budget.progress() - before) > (1 - budget.progress()) / 6;
            length = last ? LONGEST : Math.min(LONGEST, GROWTH * length);
            if (last && length * search.machines() > part.spent() * (1 - before) / (budget.progress() - before)) {
                keep(regroup(budget.part(0.9)));
                keep(search.anneal(best().layout(), Search.COOL, budget.part(1)));
            }
        }
    }

    private Candidate regroup(Budget budget) {
        Fleet fleet = relaxedFleet.get().orElseGet(() -> new Fleet(run.shop(), best().layout()::fleet));
        Layout grouped =
                run.shop().periods() == 1 ? search.seat(fleet) : search.group(fleet, budget.part(GROUPING_SHARE));
        return search.anneal(grouped, run.shop().periods() == 1 ? Search.HOT : heat(budget), budget.part(1));
    }

    private Candidate reheat(Budget budget) {
        return search.anneal(
                best().layout(), Search.WARM * Math.pow(Tune.of("reheat", 10), random.nextDouble()), budget);
    }

    private double heat(Budget budget) {
        return Search.WARM * (budget.spent() > LONGEST / 4 * search.machines() ? 3 : 1);
    }

    private Candidate best() {
        return publisher.best().filter(shared -> shared.beats(own)).orElse(own);
    }

    private void keep(Candidate found) {
        own = found.beats(own) || !own.feasible() ? found : own;
        publisher.consider(found);
        publisher.flush();
    }
}
