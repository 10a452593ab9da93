package io.cellwright.solver.diagnosis;

import io.cellwright.solver.shop.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds small changes that give a shop a plan. Counting cuts each change down to size, and a solve then has to confirm
 * it. Every lever gets that one try before any gets the slower search by solves alone.
 */
final class Remedies {
    /** A lever with the steps for which a plan was found. */
    private record Mend(Lever lever, String instruction) {}

    private final Shop shop;
    private final Judge judge;
    private final AlphaSearch alpha;
    private final List<Mend> mends = new ArrayList<>();

    private Remedies(Shop shop, Judge judge) {
        this.shop = shop;
        this.judge = judge;
        alpha = new AlphaSearch(shop, judge);
    }

    static Remedies search(Shop shop, Judge judge, List<Lever> levers) {
        Remedies remedies = new Remedies(shop, judge);
        remedies.alpha.tryHighest();
        remedies.pull(levers);
        return remedies;
    }

    /** Tries levers together, unless one of them has worked. */
    void combine(List<Lever> levers) {
        if (levers.size() > 1 && mends.stream().map(Mend::lever).noneMatch(lever -> lever.isAmong(levers))) {
            pull(List.of(Lever.joining(levers)));
        }
    }

    @Nullable
    Double highestAlpha() {
        return alpha.found();
    }

    /** The rules whose easing gave a plan, which therefore take part in the clash. */
    List<String> rulesInvolved() {
        return mends.stream().map(mend -> mend.lever().rule()).toList();
    }

    /** Each is enough on its own. */
    List<String> checked() {
        return Stream.concat(alpha.remedy().stream(), mends.stream().map(mend -> confirmed(mend.instruction())))
                .toList();
    }

    Optional<String> remark() {
        return alpha.remark();
    }

    static String confirmed(String instruction) {
        return Character.toUpperCase(instruction.charAt(0)) + instruction.substring(1)
                + ". A plan was found with this change.";
    }

    private void pull(List<Lever> levers) {
        List<Runnable> secondTries = new ArrayList<>();
        for (Lever lever : levers) {
            Predicate<int[]> mayWork = steps -> judge.mayWork(lever.applied(shop, steps));
            if (!judge.deadline().passed() && mayWork.test(lever.fullSteps())) {
                int[] counted =
                        Trimming.of(lever.fullSteps(), mayWork, judge.deadline().share(0.4));
                if (works(lever, counted)) {
                    mends.add(new Mend(lever, lever.instruction(counted)));
                } else {
                    secondTries.add(() -> widen(lever, counted));
                }
            }
        }
        alpha.tryLower();
        secondTries.forEach(Runnable::run);
    }

    /** Tries the counted concessions in full, and then all of them. */
    private void widen(Lever lever, int[] counted) {
        int[] full = lever.fullSteps();
        int[] wider = IntStream.range(0, full.length)
                .map(index -> counted[index] > 0 ? full[index] : 0)
                .toArray();
        Stream.of(wider, full)
                .filter(steps -> !Arrays.equals(steps, counted) && works(lever, steps))
                .findFirst()
                .map(steps -> Trimming.of(
                        steps, trial -> works(lever, trial), judge.deadline().share(0.5)))
                .ifPresent(steps -> mends.add(new Mend(lever, lever.instruction(steps))));
    }

    private boolean works(Lever lever, int[] steps) {
        return judge.works(lever.applied(shop, steps));
    }
}
