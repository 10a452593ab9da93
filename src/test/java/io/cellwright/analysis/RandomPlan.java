package io.cellwright.analysis;

import io.cellwright.model.Capacity;
import io.cellwright.model.Demand;
import io.cellwright.model.InitialPlacement;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Operation;
import io.cellwright.model.Option;
import io.cellwright.model.Parameters;
import io.cellwright.model.Part;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.model.Production;
import io.cellwright.model.Routing;
import io.cellwright.model.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random shop of any size, with a valid but aimless plan: machines come and go, and lots split and travel. */
public final class RandomPlan {

    private static final int UNITS = 1000;

    private final SplittableRandom random;
    private final int cells;
    private final List<String> periods;
    private final List<String> types;
    private final List<String> parts;

    /** The ids of periods, machines and parts all start with the prefix. */
    public RandomPlan(long seed, String prefix, int parts, int types, int cells, int periods) {
        random = new SplittableRandom(seed);
        this.cells = cells;
        this.periods = ids(prefix + "T", periods);
        this.types = ids(prefix + "M", types);
        this.parts = ids(prefix + "P", parts);
    }

    public SolvedPlan solved(Parameters parameters) {
        List<InitialPlacement> initial = layout().stream()
                .map(row -> new InitialPlacement(row.cell(), row.machine(), row.count(), false))
                .toList();
        List<Machine> machines =
                types.stream().map(type -> machine(type, initial)).toList();
        Instance shop = new Instance(
                parts.get(0),
                periods,
                cells,
                10_000,
                0,
                random.nextBoolean(),
                machines,
                parts.stream().map(this::part).toList(),
                initial,
                List.of(),
                null);
        return Plans.priced(
                shop,
                parameters,
                new Plan(periods.stream().map(period -> period(shop, period)).toList()));
    }

    /** The same kind of shop and plan, on sites at random places. The last one is a shared area. */
    public SolvedPlan solvedOnSites(Parameters parameters) {
        SolvedPlan plain = solved(parameters);
        Instance shop = plain.instance();
        List<Integer> everywhere = IntStream.rangeClosed(1, cells).boxed().toList();
        List<Site> sites = everywhere.stream()
                .map(cell -> new Site(
                        cell,
                        parts.get(0) + cell,
                        null,
                        cell % 3 == 0 ? null : random.nextDouble(300),
                        10.0 * random.nextInt(9),
                        10.0 * random.nextInt(5),
                        cell == cells))
                .toList();
        List<Machine> machines = shop.machines().stream()
                .map(old -> new Machine(
                        old.id(),
                        random.nextBoolean() ? null : old.capacity(),
                        old.maintenanceCost(),
                        old.operatingCost(),
                        old.relocationCost(),
                        old.purchaseCost(),
                        null,
                        old.owned(),
                        0,
                        everywhere,
                        false))
                .toList();
        List<Part> withSetups = shop.parts().stream().map(this::withSetups).toList();
        return Plans.priced(
                new Instance(
                        shop.name(),
                        periods,
                        cells,
                        shop.maxCellSize(),
                        0,
                        shop.freeFirstPeriod(),
                        machines,
                        withSetups,
                        shop.initialLayout(),
                        List.of(),
                        null,
                        sites,
                        null,
                        parts.get(0),
                        List.of(parts.get(0))),
                parameters,
                plain.plan());
    }

    private Part withSetups(Part part) {
        List<Operation> operations = part.operations().stream()
                .map(operation -> operation.options().get(0))
                .map(option -> new Operation(null, List.of(new Option(option.machine(), option.hours() / 2, 2, 0))))
                .toList();
        return new Part(
                part.id(),
                part.batchSize(),
                part.moveCost(),
                part.subcontractCost(),
                part.demand(),
                operations,
                70,
                random.nextDouble());
    }

    private Machine machine(String id, List<InitialPlacement> initial) {
        int standing = initial.stream()
                .filter(row -> row.machine().equals(id))
                .mapToInt(InitialPlacement::count)
                .sum();
        double hours = 4.0 * UNITS * parts.size();
        List<Double> prices = random.doubles(periods.size(), 1000, 9000).boxed().toList();
        return new Machine(
                id,
                new Capacity(hours, hours, hours),
                50,
                random.nextDouble(1, 9),
                random.nextDouble(10, 90),
                prices,
                null,
                standing + random.nextInt(3));
    }

    private Part part(String id) {
        List<Operation> operations = Stream.generate(() ->
                        new Operation(null, List.of(new Option(any(types), random.nextDouble(0.1, 1)))))
                .limit(random.nextInt(1, 5))
                .toList();
        return new Part(
                id,
                random.nextInt(1, 90),
                random.nextDouble(1, 30),
                40.0,
                Collections.nCopies(periods.size(), new Demand(0, UNITS)),
                operations);
    }

    private List<Placement> layout() {
        return types.stream()
                .flatMap(type -> random.ints(random.nextInt(1, 4), 1, cells + 1)
                        .distinct()
                        .mapToObj(cell -> new Placement(cell, type, random.nextInt(1, 3))))
                .toList();
    }

    private PeriodPlan period(Instance shop, String label) {
        List<Placement> layout = layout();
        Map<String, List<Placement>> places = layout.stream().collect(Collectors.groupingBy(Placement::machine));
        List<Production> production = new ArrayList<>();
        List<Routing> routing = new ArrayList<>();
        for (Part part : shop.parts()) {
            double made = any(List.of(0.0, UNITS / 3.0, 1.0 * UNITS, 1.0 * UNITS));
            production.add(new Production(part.id(), UNITS, UNITS - made));
            for (int step = 1; step <= part.operations().size(); step++) {
                String type = part.operations().get(step - 1).options().get(0).machine();
                double share = random.nextDouble(0.1, 0.9);
                routing.add(
                        new Routing(part.id(), step, type, any(places.get(type)).cell(), made * share));
                routing.add(
                        new Routing(part.id(), step, type, any(places.get(type)).cell(), made * (1 - share)));
            }
        }
        return new PeriodPlan(label, layout, production, routing);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> ids(String prefix, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> prefix + number)
                .toList();
    }
}
