package io.cellwright.formats.tables;

import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Row;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the readers of all the tables share. */
record Context(
        Map<TableKind, Table> tables,
        Values values,
        Times times,
        Periods periods,
        References machines,
        References parts,
        Notes notes) {

    @Nullable
    Table table(TableKind kind) {
        return tables.get(kind);
    }

    /** A list by period from one slot a period. Where no slot has a value, there is no list. */
    Node byPeriod(IntFunction<Slot> slots) {
        List<Node> nodes = IntStream.range(0, periods.count())
                .mapToObj(period -> values.number(slots.apply(period)))
                .toList();
        if (nodes.isEmpty()) {
            return Node.Nothing.REPORTED;
        }
        boolean none =
                nodes.stream().allMatch(node -> node instanceof Node.Located one && one.value() == Node.Nothing.ABSENT);
        return none ? nodes.get(0) : new Node.Items(nodes);
    }

    /** The position of the period that a row names, or −1 after a fault. */
    int period(Table table, Row row) {
        Slot slot = table.slot(row, Column.PERIOD);
        return slot.reported() || values.isBroken(slot) ? -1 : periods.resolve(slot.text(), slot.place());
    }

    /** Reports and merged cells name a part only in its first row. */
    Slot partOrAbove(Table table, Row row, @Nullable Slot above) {
        Slot part = table.slot(row, Column.PART);
        if (part.isFilled() || above == null || !above.isFilled()) {
            return part;
        }
        notes.assume(part.place(), "part above", "a row without a part is read as belonging to the part above it");
        return above;
    }
}
