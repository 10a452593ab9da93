package io.cellwright.formats.tables;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Row;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the machines. A period's price or limit comes from Purchases, a column for that period, or the one for all. */
final class MachineRows {

    private record Purchase(String machine, int period) {}

    private final Table table;
    private final Context context;
    private final PeriodColumns byPeriod;
    private final @Nullable Table purchases;
    private final Map<Purchase, Row> purchaseRows = new HashMap<>();

    MachineRows(Table table, Context context) {
        this.table = table;
        this.context = context;
        this.byPeriod = new PeriodColumns(table, context);
        this.purchases = context.table(TableKind.PURCHASES);
        if (purchases != null) {
            indexPurchases(purchases);
        }
        if (!table.has(Column.CAPACITY_LOW) && !table.has(Column.CAPACITY_HIGH)) {
            table.require(Column.CAPACITY);
        }
        if (!byPeriod.has(Column.PURCHASE_COST) && purchaseRows.isEmpty()) {
            table.require(Column.PURCHASE_COST);
        }
    }

    Node read() {
        return new Node.Located(
                new Node.Items(table.rows().stream().map(this::machine).toList()), table.place());
    }

    private Node machine(Row row) {
        Values values = context.values();
        return new Members()
                .put("id", values.text(table.slot(row, Column.MACHINE)))
                .put("capacity", capacity(row))
                .put("maintenanceCost", values.number(table.slot(row, Column.MAINTENANCE)))
                .put("operatingCost", values.number(table.slot(row, Column.OPERATING)))
                .put("relocationCost", values.number(table.slot(row, Column.RELOCATION)))
                .put("purchaseCost", context.byPeriod(period -> purchase(row, Column.PURCHASE_COST, period)))
                .put("purchaseLimit", context.byPeriod(period -> purchase(row, Column.PURCHASE_LIMIT, period)))
                .put("owned", values.number(table.slot(row, Column.OWNED)))
                .at(table.place(row));
    }

    /** A single figure stands for all three; a missing end is the likely figure. */
    private Node capacity(Row row) {
        Slot low = table.slot(row, Column.CAPACITY_LOW);
        Slot high = table.slot(row, Column.CAPACITY_HIGH);
        Slot likely = table.slot(row, Column.CAPACITY);
        if (low.isFilled() != high.isFilled()) {
            likely = likely.or(low).or(high);
            context.notes()
                    .assume(
                            (low.isFilled() ? high : low).place(),
                            "capacity",
                            "where only one end of a capacity is given, the other is the likely or the only figure");
        }
        Times times = context.times();
        Node middle = times.capacity(likely);
        Node absentEnd = likely.isFilled() ? middle : Node.Nothing.REPORTED;
        return new Members()
                .put("low", low.isFilled() ? times.capacity(low) : absentEnd)
                .put("likely", middle)
                .put("high", high.isFilled() ? times.capacity(high) : absentEnd)
                .at(likely.place());
    }

    private Slot purchase(Row row, Column column, int period) {
        Slot own = byPeriod.slot(row, column, period).or(table.slot(row, column));
        Row listed =
                purchaseRows.get(new Purchase(table.slot(row, Column.MACHINE).text(), period));
        if (purchases != null && listed != null) {
            return purchases.slot(listed, column).or(own);
        }
        if (own.isFilled() || own.reported() || (own.heading() != null && purchaseRows.isEmpty())) {
            return own;
        }
        return own.lacking(context.periods().label(period));
    }

    private void indexPurchases(Table listed) {
        for (Row row : listed.rows()) {
            String machine = context.machines().resolve(listed.slot(row, Column.MACHINE));
            int period = context.period(listed, row);
            Row first =
                    machine == null || period < 0 ? null : purchaseRows.putIfAbsent(new Purchase(machine, period), row);
            if (machine != null && first != null) {
                context.notes()
                        .fault(
                                listed.slot(row, Column.PERIOD).place(),
                                "machine %s has this period in row %d already"
                                        .formatted(Quoted.of(machine), first.number()));
            }
        }
    }
}
