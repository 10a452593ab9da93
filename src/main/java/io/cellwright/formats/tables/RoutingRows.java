package io.cellwright.formats.tables;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers the routing rows into routes. The order of the rows never matters. */
final class RoutingRows {

    private record Choice(double option, int machineRow, Slot name, Node node) {}

    private static final Comparator<Choice> IN_ORDER =
            Comparator.comparingDouble(Choice::option).thenComparingInt(Choice::machineRow);

    private final Table table;
    private final Context context;
    private final Map<String, Map<Double, List<Choice>>> routes = new HashMap<>();
    private final Set<String> mentioned = new HashSet<>();

    RoutingRows(Table table, Context context) {
        this.table = table;
        this.context = context;
        Slot part = null;
        Slot operation = null;
        for (Row row : table.rows()) {
            part = context.partOrAbove(table, row, part);
            Slot own = table.slot(row, Column.OPERATION);
            boolean continued = !own.isFilled() && !table.slot(row, Column.PART).isFilled();
            operation = continued && operation != null ? operation : own;
            add(row, context.parts().resolve(part), context.values().position(operation));
        }
    }

    /** The operations of the part in this slot of the parts table. */
    Node operations(Slot part) {
        Map<Double, List<Choice>> route = routes.get(part.text());
        if (route != null) {
            return new Node.Items(route.values().stream().map(this::operation).toList());
        }
        if (!part.isFilled()
                || mentioned.contains(part.text())
                || !table.has(Column.PART)
                || table.rows().isEmpty()) {
            return Node.Nothing.REPORTED;
        }
        return context.notes()
                .fault(
                        part.place(),
                        "part %s has no row in %s"
                                .formatted(Quoted.of(part.text()), table.sheet().name()));
    }

    private void add(Row row, @Nullable String part, @Nullable Double operation) {
        Slot machineSlot = table.slot(row, Column.MACHINE);
        String machine = context.machines().resolve(machineSlot);
        Node hours = context.times()
                .perPiece(
                        table.slot(row, Column.TIME),
                        table.slot(row, Column.TIME_UNIT),
                        table.slot(row, Column.BASE_QUANTITY));
        Slot optionSlot = table.slot(row, Column.OPTION);
        Double option = optionSlot.isFilled() ? context.values().position(optionSlot) : null;
        if (part == null) {
            return;
        }
        mentioned.add(part);
        if (operation != null) {
            Node node = new Members()
                    .put(
                            "machine",
                            machine == null ? Node.Nothing.REPORTED : machineSlot.holding(new Node.Text(machine)))
                    .put("hours", hours)
                    .at(table.place(row));
            routes.computeIfAbsent(part, key -> new TreeMap<>())
                    .computeIfAbsent(operation, key -> new ArrayList<>())
                    .add(new Choice(
                            option == null ? Double.MAX_VALUE : option,
                            machine == null ? 0 : context.machines().position(machine),
                            table.slot(row, Column.OPERATION_NAME),
                            node));
        }
    }

    private Node operation(List<Choice> choices) {
        choices.sort(IN_ORDER);
        Slot name = choices.get(0).name();
        for (Choice choice : choices) {
            name = name.or(choice.name());
            if (choice.name().isFilled() && !choice.name().text().equalsIgnoreCase(name.text())) {
                context.notes()
                        .assume(
                                choice.name().place(),
                                "alternatives",
                                "%s and %s have one operation number, so they are read as alternatives, not as two steps"
                                        .formatted(
                                                Quoted.of(name.text()),
                                                Quoted.of(choice.name().text())));
            }
        }
        return new Members()
                .put("name", context.values().text(name))
                .put(
                        "options",
                        new Node.Items(choices.stream().map(Choice::node).toList()))
                .at(name.place());
    }
}
