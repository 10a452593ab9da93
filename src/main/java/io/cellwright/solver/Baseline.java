package io.cellwright.solver;

import io.cellwright.model.Evaluation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The initial layout, kept through all periods and routed at its best.
 *
 * @param evaluation the price of that plan; null where the layout cannot be kept
 * @param obstacles why it cannot be kept, as sentences; empty where it can
 */
public record Baseline(@Nullable Evaluation evaluation, List<String> obstacles) {

    public Baseline {
        obstacles = List.copyOf(obstacles);
    }
}
