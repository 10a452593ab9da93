package io.cellwright.solver.schedule;

import io.cellwright.model.Capacity;
import io.cellwright.model.Demand;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Operation;
import io.cellwright.model.Option;
import io.cellwright.model.Part;
import java.util.List;
import java.util.stream.Stream;

/** A shop that is solved in an instant and passes through most of the solver. */
public final class WarmUpShop {
    private WarmUpShop() {}

    public static Instance instance() {
        List<Machine> machines = Stream.of("A", "B", "C")
                .map(id -> new Machine(id, new Capacity(90, 100, 110), 50, 2, 20, List.of(400.0, 420.0), null, 1))
                .toList();
        List<Part> parts = List.of(part("1", "A", "B"), part("2", "B", "C"), part("3", "C", "A"));
        return new Instance(null, List.of("1", "2"), 2, 2, 0, false, machines, parts, List.of(), List.of(), null);
    }

    private static Part part(String id, String first, String second) {
        List<Operation> operations = Stream.of(first, second)
                .map(machine -> new Operation(null, List.of(new Option(machine, 0.5))))
                .toList();
        return new Part(id, 10, 5, 30.0, List.of(new Demand(50, 70), new Demand(60, 90)), operations);
    }
}
