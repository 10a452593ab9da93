package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the demand, with the periods in rows or in columns. */
final class DemandRows {

    private static final Pattern RANGE = Pattern.compile("(\\d[\\d.,'\\h]{0,20}?)\\h*(?:[-–—]|\\.\\.|to)\\h*(\\d.*)");
    private static final Pattern DASH = Pattern.compile("[-–—]");
    private static final Node NONE =
            new Node.Members(List.of("low", "high"), List.of(new Node.Whole(0), new Node.Whole(0)));

    private record Key(String part, int period) {}

    private record Entry(int row, Node demand) {}

    private final Table table;
    private final Context context;
    private final Map<Key, Entry> entries = new HashMap<>();

    DemandRows(Table table, Context context) {
        this.table = table;
        this.context = context;
        if (table.has(Column.PERIOD)) {
            readRows();
        } else {
            readColumns(new PeriodColumns(table, context));
        }
    }

    /** The demand of a part, period by period. */
    Node of(String part) {
        List<Node> demand = new ArrayList<>();
        for (int period = 0; period < context.periods().count(); period++) {
            Entry entry = entries.get(new Key(part, period));
            if (entry == null) {
                context.notes()
                        .assume(
                                Place.of(table.sheet().name()),
                                "no demand",
                                "where no demand is given it is 0, as for part %s in period %s"
                                        .formatted(
                                                Quoted.of(part),
                                                Quoted.of(context.periods().label(period))));
            }
            demand.add(entry == null ? NONE : entry.demand());
        }
        return new Node.Items(demand);
    }

    private void readRows() {
        if (!table.has(Column.LOW) && !table.has(Column.HIGH)) {
            table.require(Column.QUANTITY);
        }
        Slot part = null;
        for (Row row : table.rows()) {
            part = context.partOrAbove(table, row, part);
            Function<Column, Slot> slots = column -> table.slot(row, column);
            put(context.parts().resolve(part), context.period(table, row), row, demand(slots));
        }
    }

    private void readColumns(PeriodColumns columns) {
        if (columns.isEmpty()) {
            table.require(Column.PERIOD);
        }
        for (Row row : table.rows()) {
            String part = context.parts().resolve(table.slot(row, Column.PART));
            for (int t = 0; t < context.periods().count(); t++) {
                int period = t;
                put(part, period, row, demand(column -> columns.slot(row, column, period)));
            }
        }
    }

    private void put(@Nullable String part, int period, Row row, @Nullable Node demand) {
        if (part == null || period < 0 || demand == null) {
            return;
        }
        Entry first = entries.putIfAbsent(new Key(part, period), new Entry(row.number(), demand));
        if (first != null) {
            context.notes()
                    .fault(
                            table.slot(row, Column.PART).place(),
                            "part %s has its demand%s in row %d already; add the rows up into one"
                                    .formatted(
                                            Quoted.of(part),
                                            table.has(Column.PERIOD) ? " for this period" : "",
                                            first.row()));
        }
    }

    /** Null where all the cells are empty. */
    private @Nullable Node demand(Function<Column, Slot> slots) {
        Slot low = slots.apply(Column.LOW);
        Slot high = slots.apply(Column.HIGH);
        Slot single = slots.apply(Column.QUANTITY).or(low).or(high);
        if (!single.isFilled()) {
            return null;
        }
        if (low.isFilled() != high.isFilled()) {
            context.notes()
                    .assume(
                            single.place(),
                            "one end",
                            "where only one end of a demand is given, the other is the single figure");
        }
        Matcher range = RANGE.matcher(single.text());
        Cell cell = single.cell();
        if (!low.isFilled() && !high.isFilled() && cell != null && cell.kind() == Cell.Kind.TEXT && range.matches()) {
            low = single.with(Cell.text(0, range.group(1)));
            high = single.with(Cell.text(0, range.group(2)));
        }
        return new Members()
                .put("low", units(low.or(single)))
                .put("high", units(high.or(single)))
                .at(low.or(single).place());
    }

    /** Accounting formats show 0 as a dash. */
    private Node units(Slot slot) {
        return DASH.matcher(slot.text()).matches()
                ? new Node.Whole(0)
                : context.values().number(slot);
    }
}
