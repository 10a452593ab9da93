package io.cellwright.analysis;

import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import java.util.Objects;

/** Whether any of a shop's demands, and any of its machines' hours, is given as a range. */
public record Uncertainty(boolean inDemand, boolean inHours) {

    public static Uncertainty of(Instance shop) {
        return new Uncertainty(
                shop.parts().stream()
                        .flatMap(part -> part.demand().stream())
                        .anyMatch(demand -> demand.low() < demand.high()),
                shop.machines().stream()
                        .map(Machine::capacity)
                        .filter(Objects::nonNull)
                        .anyMatch(hours -> hours.low() < hours.high()));
    }

    public boolean any() {
        return inDemand || inHours;
    }
}
