package io.cellwright.formats.tables;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Row;
import io.cellwright.formats.sheets.Sheet;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Joins the tables into the tree that the same instance would have as JSON. */
final class InstanceTree {

    /** A demand is an object and two numbers. */
    private static final int VALUES_PER_DEMAND = 3;

    private final Settings settings;
    private final Context context;

    InstanceTree(Map<TableKind, Sheet> sheets, InputLimits limits, Notes notes) {
        this.settings = new Settings(sheets.get(TableKind.SETTINGS), notes);
        Map<TableKind, Table> tables = tables(sheets, notes);
        Values values = new Values(new DecimalMarks(settings, tables.values(), notes), notes);
        Periods periods =
                new Periods(new PeriodMentions(tables, settings, values, notes), settings, limits.maxPeriods(), notes);
        checkSize(tables, periods, limits);
        this.context = new Context(
                tables,
                values,
                new Times(settings, values, notes),
                periods,
                new References(tables.get(TableKind.MACHINES), Column.MACHINE, values, notes),
                new References(tables.get(TableKind.PARTS), Column.PART, values, notes),
                notes);
    }

    Node build() {
        Values values = context.values();
        Table machines = context.table(TableKind.MACHINES);
        FloorRows floor = new FloorRows(context);
        return new Members()
                .put("name", values.text(settings.slot(Column.NAME)))
                .put("periods", context.periods().node())
                .put("cells", values.number(settings.slot(Column.CELLS)))
                .put("maxCellSize", values.number(settings.slot(Column.MAX_CELL_SIZE)))
                .put("minCellSize", values.number(settings.slot(Column.MIN_CELL_SIZE)))
                .put("freeFirstPeriod", values.flag(settings.slot(Column.FREE_FIRST_PERIOD)))
                .put("machines", machines == null ? Node.Nothing.REPORTED : new MachineRows(machines, context).read())
                .put("parts", parts())
                .put("initialLayout", floor.layout())
                .put("keepApart", floor.keepApart())
                .put("purchaseBudget", floor.budget(settings))
                .at(settings.slot(Column.CELLS).place());
    }

    private Node parts() {
        Table routingTable = context.table(TableKind.ROUTINGS);
        Table demandTable = context.table(TableKind.DEMAND);
        RoutingRows routings = routingTable == null ? null : new RoutingRows(routingTable, context);
        DemandRows demand = demandTable == null ? null : new DemandRows(demandTable, context);
        Table table = context.table(TableKind.PARTS);
        if (table == null) {
            return Node.Nothing.REPORTED;
        }
        Values values = context.values();
        List<Node> parts = new ArrayList<>();
        for (Row row : table.rows()) {
            Slot id = table.slot(row, Column.PART);
            parts.add(new Members()
                    .put("id", values.text(id))
                    .put("batchSize", values.number(table.slot(row, Column.BATCH_SIZE)))
                    .put("moveCost", values.number(table.slot(row, Column.MOVE_COST)))
                    .put("subcontractCost", values.number(table.slot(row, Column.SUBCONTRACT_COST)))
                    .put("demand", demand == null ? Node.Nothing.REPORTED : demand.of(id.text()))
                    .put("operations", routings == null ? Node.Nothing.REPORTED : routings.operations(id))
                    .at(table.place(row)));
        }
        return new Node.Located(new Node.Items(parts), table.place());
    }

    private static Map<TableKind, Table> tables(Map<TableKind, Sheet> sheets, Notes notes) {
        Map<TableKind, Table> tables = new EnumMap<>(TableKind.class);
        sheets.forEach((kind, sheet) -> {
            if (kind == TableKind.SETTINGS || (sheet.rows().isEmpty() && !kind.isRequired())) {
                return;
            }
            HeaderSearch.Found found = HeaderSearch.find(sheet, kind);
            if (found == null) {
                String cause = sheet.rows().isEmpty() ? "the table is empty" : "no header was found";
                notes.fault(Place.of(sheet.name()), cause + ": it needs " + TableSearch.contents(kind));
                return;
            }
            Table table = new Table(kind, sheet, found, notes);
            if (table.rows().isEmpty() && kind.isRequired()) {
                notes.fault(table.place(), "the table has no rows below its header");
            } else {
                tables.put(kind, table);
            }
        });
        return tables;
    }

    /** One price for all periods and empty demand let small tables stand for more than JSON may hold. */
    private static void checkSize(Map<TableKind, Table> tables, Periods periods, InputLimits limits) {
        for (TableKind kind : List.of(TableKind.MACHINES, TableKind.PARTS, TableKind.DEMAND)) {
            Table table = tables.get(kind);
            if (table != null
                    && !table.has(Column.PERIOD)
                    && (long) table.rows().size() * periods.count() > limits.maxValues() / VALUES_PER_DEMAND) {
                throw InvalidInputException.tooLarge(
                        Place.of(table.sheet().name()),
                        "%d rows × %d periods is more than the limit of %d"
                                .formatted(
                                        table.rows().size(), periods.count(), limits.maxValues() / VALUES_PER_DEMAND));
            }
        }
    }
}
