package io.cellwright.solver;

import io.cellwright.model.Capacity;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Operation;
import io.cellwright.model.Option;
import io.cellwright.model.Part;
import java.util.List;

/** The same shop in other units. */
public final class Scaled {
    private Scaled() {}

    public static Instance of(Instance shop, double money, double time) {
        return new Instance(
                shop.name(),
                shop.periods(),
                shop.cells(),
                shop.maxCellSize(),
                shop.minCellSize(),
                shop.freeFirstPeriod(),
                shop.machines().stream()
                        .map(machine -> of(machine, money, time))
                        .toList(),
                shop.parts().stream().map(part -> of(part, money, time)).toList(),
                shop.initialLayout(),
                shop.keepApart(),
                shop.purchaseBudget() == null ? null : times(shop.purchaseBudget(), money));
    }

    private static Machine of(Machine machine, double money, double time) {
        Capacity hours = machine.capacity();
        return new Machine(
                machine.id(),
                new Capacity(hours.low() * time, hours.likely() * time, hours.high() * time),
                machine.maintenanceCost() * money,
                machine.operatingCost() * money / time,
                machine.relocationCost() * money,
                times(machine.purchaseCost(), money),
                machine.purchaseLimit(),
                machine.owned());
    }

    private static Part of(Part part, double money, double time) {
        List<Operation> operations = part.operations().stream()
                .map(operation -> new Operation(
                        operation.name(),
                        operation.options().stream()
                                .map(option -> new Option(option.machine(), option.hours() * time))
                                .toList()))
                .toList();
        Double price = part.subcontractCost() == null ? null : part.subcontractCost() * money;
        return new Part(part.id(), part.batchSize(), part.moveCost() * money, price, part.demand(), operations);
    }

    private static List<Double> times(List<Double> values, double factor) {
        return values.stream().map(value -> value * factor).toList();
    }
}
