package io.cellwright.solver.infeasibility.remedy;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One rule that can be eased by a number of steps.
 *
 * @param object what the action is done to, for a number of steps
 */
record Relaxation(Action action, IntFunction<String> object, int mostSteps, ObjIntConsumer<RelaxedShop> ease) {

    /**
     * What the planner does. Relaxations with the same action share its verb in a sentence.
     *
     * @param sweeping an instruction that goes at least as far as all of them, for when too many are needed to list;
     *     null where they are always listed
     */
    record Action(String verb, @Nullable String sweeping) {}

    /** One that is made in full or not at all. */
    static Relaxation whole(Action action, String object, Consumer<RelaxedShop> ease) {
        return new Relaxation(action, steps -> object, 1, (variant, steps) -> ease.accept(variant));
    }
}
