package io.cellwright.formats.tables;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads today's layout, the pairs that are kept apart, and the budgets. */
final class FloorRows {

    private record Spot(@Nullable Double cell, @Nullable String machine, String pinned) {}

    private final Context context;

    FloorRows(Context context) {
        this.context = context;
    }

    /** Without a column for the count, each row is one machine, as in a list of assets. */
    Node layout() {
        Table table = context.table(TableKind.LAYOUT);
        if (table == null) {
            return Node.Nothing.ABSENT;
        }
        if (table.has(Column.MACHINE_COUNT)) {
            return new Node.Items(table.rows().stream()
                    .map(row -> placement(table, row, context.values().number(table.slot(row, Column.MACHINE_COUNT))))
                    .toList());
        }
        Map<Spot, List<Row>> bySpot = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            Spot spot = new Spot(
                    context.values().position(table.slot(row, Column.CELL)),
                    context.machines().resolve(table.slot(row, Column.MACHINE)),
                    References.loose(table.slot(row, Column.PINNED).text()));
            bySpot.computeIfAbsent(spot, key -> new ArrayList<>()).add(row);
        }
        return new Node.Items(bySpot.values().stream()
                .map(rows -> placement(table, rows.get(0), new Node.Whole(rows.size())))
                .toList());
    }

    Node keepApart() {
        Table table = context.table(TableKind.KEEP_APART);
        return table == null
                ? Node.Nothing.ABSENT
                : new Node.Items(
                        table.rows().stream().map(row -> pair(table, row)).toList());
    }

    /** A period's budget comes from Periods, a setting for that period, or the one for all. */
    Node budget(Settings settings) {
        Map<Integer, Slot> byPeriod = new HashMap<>();
        for (Series series : settings.series()) {
            Slot slot = settings.slot(Column.BUDGET, series.heading());
            int period = context.periods().resolve(series, slot.place(), settings::ignore);
            if (period >= 0 && byPeriod.put(period, slot) != null) {
                context.notes().fault(slot.place(), "this period's budget is given twice");
            }
        }
        Table table = context.table(TableKind.PERIODS);
        if (table != null && table.has(Column.BUDGET)) {
            for (Row row : table.rows()) {
                int period =
                        context.periods().find(table.slot(row, Column.PERIOD).text());
                byPeriod.merge(period, table.slot(row, Column.BUDGET), (setting, listed) -> listed.or(setting));
            }
        }
        Slot forAll = settings.slot(Column.BUDGET);
        return context.byPeriod(period -> {
            Slot slot = byPeriod.getOrDefault(period, forAll).or(forAll);
            return slot.heading() != null
                    ? slot
                    : slot.lacking(context.periods().label(period));
        });
    }

    private Node placement(Table table, Row row, Node count) {
        Slot cellSlot = table.slot(row, Column.CELL);
        Double cell = context.values().position(cellSlot);
        return new Members()
                .put("cell", cell == null ? Node.Nothing.REPORTED : cellSlot.holding(new Node.Decimal(cell)))
                .put("machine", context.machines().node(table.slot(row, Column.MACHINE)))
                .put("count", count)
                .put("pinned", context.values().flag(table.slot(row, Column.PINNED)))
                .at(table.slot(row, Column.MACHINE).place());
    }

    private Node pair(Table table, Row row) {
        Slot rule = table.slot(row, Column.RULE);
        if (rule.isFilled() && !Heading.phrase(rule.text()).matches("(keep)?apart|separate")) {
            return context.notes()
                    .fault(
                            rule.place(),
                            "the only rule here is \"keep apart\", not %s; cell sizes and budgets go in Settings, and pins in Layout"
                                    .formatted(Quoted.of(rule.text())));
        }
        Slot other = table.slot(row, Column.OTHER_MACHINE);
        Node first = context.machines().node(table.slot(row, Column.MACHINE));
        return other.holding(new Node.Items(List.of(first, context.machines().node(other))));
    }
}
