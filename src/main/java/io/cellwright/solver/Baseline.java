package io.cellwright.solver;

import io.cellwright.model.Evaluation;
import io.cellwright.model.Plan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The initial layout, kept through all periods and routed at its best. It is priced as it stands, even where it breaks
 * rules of the floor. Its plan is then no plan of the shop, and may cost less than a bound on those.
 *
 * @param evaluation the price of that plan; null where today's machines cannot do the work
 * @param obstacles why it cannot be kept, as sentences: the rules that it breaks, and the periods whose work it cannot
 *     do; empty where it can be kept
 * @param maxUtilization the higher limit at which the layout was priced because it cannot keep the job's; else null
 * @param plan the plan that was priced; null where there is none, or where only its price was stored
 */
public record Baseline(
        @Nullable Evaluation evaluation,
        List<String> obstacles,
        @Nullable Double maxUtilization,
        @Nullable Plan plan) {

    public Baseline {
        obstacles = List.copyOf(obstacles);
    }

    /** A price without its plan. */
    public Baseline(@Nullable Evaluation evaluation, List<String> obstacles) {
        this(evaluation, obstacles, null, null);
    }
}
