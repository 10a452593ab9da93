package io.cellwright.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A machine type.
 *
 * @param maintenanceCost money for each machine and period
 * @param operatingCost money for each hour of work
 * @param relocationCost money for a move: half to take a machine out, half to install it
 * @param purchaseCost the price of one machine, by period
 * @param purchaseLimit the most machines bought, by period; null for no limit
 * @param owned machines owned today; null for those in the initial layout (see {@link Instance#owned})
 */
public record Machine(
        String id,
        Capacity capacity,
        double maintenanceCost,
        double operatingCost,
        double relocationCost,
        List<Double> purchaseCost,
        @Nullable List<Integer> purchaseLimit,
        @Nullable Integer owned) {

    public Machine {
        purchaseCost = List.copyOf(purchaseCost);
        purchaseLimit = purchaseLimit == null ? null : List.copyOf(purchaseLimit);
    }
}
