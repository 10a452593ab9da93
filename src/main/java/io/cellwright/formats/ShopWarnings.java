package io.cellwright.formats;

import io.cellwright.formats.Warning.Code;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Operation;
import io.cellwright.model.Option;
import io.cellwright.model.Part;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds what is legal in a shop but probably a slip. */
final class ShopWarnings {

    private final Instance shop;
    private final Map<String, Double> hourlyCost = new HashMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    private ShopWarnings(Instance shop) {
        this.shop = shop;
        shop.machines().forEach(machine -> hourlyCost.put(machine.id(), machine.operatingCost()));
    }

    static List<Warning> of(Instance shop) {
        ShopWarnings review = new ShopWarnings(shop);
        review.machines();
        for (int p = 0; p < shop.parts().size(); p++) {
            review.part(shop.parts().get(p), "/parts/" + p);
        }
        review.initialLayout();
        return review.warnings;
    }

    private void machines() {
        Set<String> used = shop.parts().stream()
                .flatMap(part -> part.operations().stream())
                .flatMap(operation -> operation.options().stream())
                .map(Option::machine)
                .collect(Collectors.toSet());
        long fleet = 0;
        for (int m = 0; m < shop.machines().size(); m++) {
            Machine machine = shop.machines().get(m);
            int owned = shop.owned(machine);
            fleet += owned;
            List<Integer> limits = machine.purchaseLimit();
            String name = "machine " + Quoted.of(machine.id());
            if (!used.contains(machine.id())) {
                warn(Code.UNUSED_MACHINE, "/machines/" + m, "no operation uses " + name);
            } else if (owned == 0
                    && !shop.freeFirstPeriod()
                    && limits != null
                    && limits.stream().allMatch(limit -> limit == 0)) {
                warn(Code.MACHINE_UNAVAILABLE, "/machines/" + m, name + " is not owned, and none may be bought");
            }
        }
        long room = (long) shop.cells() * shop.maxCellSize();
        if (fleet > room) {
            warn(
                    Code.TOO_MANY_MACHINES,
                    "/maxCellSize",
                    "%d machines are owned, but %d cells of %d hold only %d: every plan retires the rest"
                            .formatted(fleet, shop.cells(), shop.maxCellSize(), room));
        }
    }

    private void part(Part part, String pointer) {
        String name = "part " + Quoted.of(part.id());
        if (part.demand().stream().allMatch(demand -> demand.high() == 0)) {
            warn(Code.NO_DEMAND, pointer + "/demand", name + " has no demand in any period");
        }
        Double price = part.subcontractCost();
        double cheapest = part.operations().stream().mapToDouble(this::cheapest).sum();
        if (price != null && price < cheapest * (1 - 1e-9)) {
            double shown =
                    BigDecimal.valueOf(cheapest).round(new MathContext(9)).doubleValue();
            warn(
                    Code.SUBCONTRACTING_CHEAPER,
                    pointer + "/subcontractCost",
                    "%s costs %s a unit to subcontract, but at least %s in machine hours to make"
                            .formatted(name, Quoted.number(price), Quoted.number(shown)));
        }
    }

    private double cheapest(Operation operation) {
        return operation.options().stream()
                .mapToDouble(option -> option.hours() * hourlyCost.getOrDefault(option.machine(), 0.0))
                .min()
                .orElse(0);
    }

    private void initialLayout() {
        Map<Integer, Long> sizes = new TreeMap<>();
        shop.initialLayout().forEach(row -> sizes.merge(row.cell(), (long) row.count(), Long::sum));
        sizes.forEach((cell, size) -> {
            if (size > shop.maxCellSize()) {
                warn(
                        Code.INITIAL_LAYOUT_BREAKS_RULE,
                        "/initialLayout",
                        "cell %d holds %d machines today, but may hold %d: every plan changes it"
                                .formatted(cell, size, shop.maxCellSize()));
            }
        });
    }

    private void warn(Code code, String pointer, String detail) {
        warnings.add(new Warning(code, pointer, detail));
    }
}
