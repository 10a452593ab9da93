package io.cellwright.formats.json;

import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.model.Production;
import io.cellwright.model.Routing;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads plans and layouts. */
public final class PlanReader {

    private static final double MAX_QUANTITY = 1e12;

    private PlanReader() {}

    /** Checks the shape only. Whether the plan fits an instance is the evaluator's verdict, given as violations. */
    public static Plan read(Field field) {
        field.object("periods");
        return new Plan(field.get("periods").list(0, field.limits().maxPeriods(), PlanReader::period));
    }

    /**
     * Reads one list of layout rows for each period.
     *
     * @param instance whose periods, cells and machines the rows must name; null where it could not be read
     */
    public static List<List<Placement>> layouts(Field field, @Nullable Instance instance) {
        if (instance == null) {
            return new Horizon(0).each(field, rows -> rows.list(0, Integer.MAX_VALUE, PlanReader::placement));
        }
        Set<String> machines = instance.machines().stream().map(Machine::id).collect(Collectors.toSet());
        Function<Field, Placement> placement = row -> new Placement(
                FloorReader.cell(row.object("cell", "machine", "count").get("cell"), instance.cells()),
                Ids.among(row.get("machine"), "machine", machines),
                row.get("count").whole(0, Ranges.MAX_CELL_SIZE));
        return new Horizon(instance.periods().size()).each(field, rows -> rows.list(0, Integer.MAX_VALUE, placement));
    }

    private static PeriodPlan period(Field field) {
        field.object("period", "layout", "production", "routing");
        Field label = field.get("period");
        return new PeriodPlan(
                label.present() ? label.text(Ranges.MAX_ID_LENGTH) : "",
                field.get("layout").listOrEmpty(PlanReader::placement),
                field.get("production").listOrEmpty(PlanReader::production),
                field.get("routing").listOrEmpty(PlanReader::routing));
    }

    private static Placement placement(Field field) {
        field.object("cell", "machine", "count");
        return new Placement(
                position(field.get("cell")),
                Ids.read(field.get("machine")),
                field.get("count").whole(0, Ranges.MAX_FLEET));
    }

    private static Production production(Field field) {
        field.object("part", "quantity", "subcontracted");
        Field subcontracted = field.get("subcontracted");
        return new Production(
                Ids.read(field.get("part")),
                field.get("quantity").wholeLong(0, (long) MAX_QUANTITY),
                subcontracted.present() ? units(subcontracted) : 0);
    }

    private static Routing routing(Field field) {
        field.object("part", "operation", "machine", "cell", "quantity");
        return new Routing(
                Ids.read(field.get("part")),
                position(field.get("operation")),
                Ids.read(field.get("machine")),
                position(field.get("cell")),
                units(field.get("quantity")));
    }

    private static int position(Field field) {
        return field.whole(0, Integer.MAX_VALUE);
    }

    /** Other solvers' plans carry noise such as −1e-12, so the sign is left to the evaluator and its tolerance. */
    private static double units(Field field) {
        return field.number(-MAX_QUANTITY, MAX_QUANTITY);
    }
}
