package io.cellwright.analysis.changes;

import org.jspecify.annotations.Nullable;

/**
 * Machines of one type that come, go or change cell at the start of a period.
 *
 * @param fromCell null where they stood in no cell
 * @param toCell null where they leave the shop
 * @param purchaseCost for all {@code count} machines
 * @param relocationCost for all of them: half a move to take one out, and half to install one
 */
public record MachineChange(
        String machine,
        int count,
        @Nullable Integer fromCell,
        @Nullable Integer toCell,
        double purchaseCost,
        double relocationCost) {}
