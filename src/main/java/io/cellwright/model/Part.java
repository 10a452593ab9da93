package io.cellwright.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part with its route and its demand by period.
 *
 * @param moveCost money to move one batch between two cells
 * @param subcontractCost money for each unit bought in; null where the part cannot be subcontracted
 */
public record Part(
        String id,
        int batchSize,
        double moveCost,
        @Nullable Double subcontractCost,
        List<Demand> demand,
        List<Operation> operations) {

    public Part {
        demand = List.copyOf(demand);
        operations = List.copyOf(operations);
    }
}
