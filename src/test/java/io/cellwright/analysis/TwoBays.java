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
import io.cellwright.model.Production;
import io.cellwright.model.Routing;
import io.cellwright.model.Site;
import io.cellwright.solver.Baseline;
import io.cellwright.solver.Outcome;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Two bays 30 m apart, and an oven 10 m from the west one. Pins are sawn, baked and drilled; rods are only sawn. Today
 * the saw stands in the west bay and the drill in the east one. The plan moves the drill west.
 */
public final class TwoBays {

    public static final Parameters PARAMETERS = Parameters.DEFAULTS.withLambda2(0);

    private static final List<String> PERIODS = List.of("May", "June");

    private TwoBays() {}

    /** With today's layout at 1,400 and the plan at 900, of which 100 move the drill. */
    public static SolvedPlan solved(String currency, Double bound, Double utilizationToday) {
        Instance shop = shop(currency, "West");
        Plan today = plan(2);
        Baseline baseline =
                new Baseline(Evaluator.evaluate(shop, PARAMETERS, today), List.of(), utilizationToday, today);
        Parameters parameters = utilizationToday == null ? PARAMETERS : PARAMETERS.withMaxUtilization(0.96);
        Evaluation evaluation = Evaluator.evaluate(shop, parameters, plan(1));
        return new SolvedPlan(
                shop, parameters, plan(1), evaluation, bound, null, null, false, baseline, List.of(), Plans.MADE);
    }

    /** The same plan as the best routing of a layout that was given. */
    public static SolvedPlan onGivenLayout() {
        SolvedPlan free = solved("EUR", null, null);
        return new SolvedPlan(
                free.instance(),
                PARAMETERS,
                free.plan(),
                free.evaluation(),
                899.0,
                Outcome.OPTIMAL,
                null,
                true,
                free.baseline(),
                List.of(new ProgressPoint(1, 900.0, 899.0)),
                Plans.MADE);
    }

    /** The drill may now stand only in the west bay, and costs 1,000 to move: the plan costs 1,800. */
    public static SolvedPlan withDrillBannedFromTheEast(Double bound) {
        ObjectNode document = ModelJson.mapper().valueToTree(shop("EUR", "West"));
        ((ObjectNode) document.at("/machines/1"))
                .put("relocationCost", 1000)
                .putArray("cells")
                .add(1);
        Instance shop = ModelJson.mapper().treeToValue(document, Instance.class);
        Baseline today =
                new Baseline(Evaluator.evaluate(shop, PARAMETERS, plan(2)), BrokenRules.ofToday(shop), null, plan(2));
        return new SolvedPlan(
                shop,
                PARAMETERS,
                plan(1),
                Evaluator.evaluate(shop, PARAMETERS, plan(1)),
                bound,
                null,
                null,
                false,
                today,
                List.of(),
                Plans.MADE);
    }

    public static Instance shop(String currency, String westName) {
        Capacity hours = new Capacity(100, 100, 100);
        List<Double> price = List.of(9000.0, 9000.0);
        List<Machine> machines = List.of(
                new Machine("Saw", hours, 0, 0, 100, price, null, null, 10, null, false),
                new Machine("Drill", hours, 0, 0, 100, price, null, null, 5, null, false),
                new Machine("Oven", null, 0, 0, 100, price, null, null, 0, List.of(3), false));
        List<Part> parts = List.of(
                part("Pin", 100, new Option("Saw", 0.3, 5, 0), new Option("Oven", 0), new Option("Drill", 0.95)),
                part("Rod", 300, new Option("Saw", 0.1)));
        List<Site> sites = List.of(
                new Site(1, westName, null, 49.0, 0.0, 0.0, false),
                new Site(2, "East", null, 25.0, 30.0, 0.0, false),
                new Site(3, "Heat", null, null, 0.0, 10.0, true));
        List<InitialPlacement> today = layout(2).stream()
                .map(row -> new InitialPlacement(row.cell(), row.machine(), row.count(), false))
                .toList();
        return new Instance(
                "Two bays",
                PERIODS,
                3,
                2,
                0,
                false,
                machines,
                parts,
                today,
                List.of(),
                null,
                sites,
                null,
                currency,
                List.of("Setups are guessed."));
    }

    /** A trip costs 10, and 1 for each metre. */
    private static Part part(String id, int units, Option... route) {
        List<Operation> operations = Stream.of(route)
                .map(option -> new Operation(null, List.of(option)))
                .toList();
        return new Part(
                id, 10, 10, null, List.of(new Demand(units, units), new Demand(units, units)), operations, 50, 1);
    }

    public static Plan plan(int cellOfDrill) {
        List<Production> made = List.of(new Production("Pin", 100, 0), new Production("Rod", 300, 0));
        List<Routing> routing = List.of(
                new Routing("Pin", 1, "Saw", 1, 100),
                new Routing("Pin", 2, "Oven", 3, 100),
                new Routing("Pin", 3, "Drill", cellOfDrill, 100),
                new Routing("Rod", 1, "Saw", 1, 300));
        return new Plan(PERIODS.stream()
                .map(period -> new PeriodPlan(period, layout(cellOfDrill), made, routing))
                .toList());
    }

    private static List<Placement> layout(int cellOfDrill) {
        return List.of(new Placement(1, "Saw", 1), new Placement(cellOfDrill, "Drill", 1), new Placement(3, "Oven", 1));
    }
}
