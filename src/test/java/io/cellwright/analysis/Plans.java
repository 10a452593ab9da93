package io.cellwright.analysis;

import io.cellwright.formats.json.ModelJson;
import io.cellwright.model.Capacity;
import io.cellwright.model.Demand;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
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
import io.cellwright.support.Examples;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Small plans whose figures can be worked out on paper. */
public final class Plans {

    public static final Instant MADE = Instant.parse("2027-05-04T09:30:00Z");

    private Plans() {}

    /** A plan that comes from no solve, and so has no bound. */
    public static SolvedPlan priced(Instance shop, Parameters parameters, Plan plan) {
        Evaluation evaluation = Evaluator.evaluate(shop, parameters, plan);
        return new SolvedPlan(shop, parameters, plan, evaluation, null, null, null, false, null, List.of(), MADE);
    }

    /** Tables 3 to 5 of the paper. Their rounded shares overload a machine at α = 0.8, but not at 0.5. */
    public static SolvedPlan printed() {
        Plan plan = ModelJson.mapper().readValue(Examples.text("paper-1.printed-plan"), Plan.class);
        return priced(Examples.instance("paper-1"), Parameters.DEFAULTS.withAlpha(0.5), plan);
    }

    /** A shop that makes nothing, with machine types A and B that cost 1000 to buy and 100 to move. */
    public static Instance idleShop(
            List<String> periods, String initialLayout, Integer ownedOfA, boolean freeFirstPeriod) {
        List<Double> price = Collections.nCopies(periods.size(), 1000.0);
        Capacity hours = new Capacity(10, 10, 10);
        List<Machine> machines = List.of(
                new Machine("A", hours, 1, 0, 100, price, null, ownedOfA),
                new Machine("B", hours, 1, 0, 100, price, null, null));
        Part part = new Part(
                "P",
                1,
                0,
                null,
                Collections.nCopies(periods.size(), new Demand(0, 0)),
                List.of(new Operation(null, List.of(new Option("A", 1)))));
        List<InitialPlacement> initial = layout(initialLayout).stream()
                .map(row -> new InitialPlacement(row.cell(), row.machine(), row.count(), false))
                .toList();
        return new Instance(
                "idle", periods, 4, 9, 0, freeFirstPeriod, machines, List.of(part), initial, List.of(), null);
    }

    /** The JSON of a shop whose job runs until it is stopped: random routes, in cells too small to hold them. */
    public static String endlessShop(String name) {
        Instance shop = new RandomPlan(1, "", 150, 30, 10, 3)
                .solved(Parameters.DEFAULTS)
                .instance();
        return ModelJson.mapper()
                .writeValueAsString(new Instance(
                        name,
                        shop.periods(),
                        shop.cells(),
                        4,
                        0,
                        true,
                        shop.machines(),
                        shop.parts(),
                        List.of(),
                        List.of(),
                        null));
    }

    /** A plan for {@link #idleShop} with one layout a period. */
    public static SolvedPlan idle(Instance shop, String... layouts) {
        List<PeriodPlan> periods = IntStream.range(0, layouts.length)
                .mapToObj(t -> new PeriodPlan(shop.periods().get(t), layout(layouts[t]), List.of(), List.of()))
                .toList();
        return priced(shop, Parameters.DEFAULTS, new Plan(periods));
    }

    /** "AAB||B" is two A and a B in cell 1, and a B in cell 3, with a row for each machine. */
    private static List<Placement> layout(String cells) {
        List<Placement> rows = new ArrayList<>();
        int cell = 1;
        for (char letter : cells.toCharArray()) {
            if (letter == '|') {
                cell++;
            } else {
                rows.add(new Placement(cell, String.valueOf(letter), 1));
            }
        }
        return rows;
    }
}
