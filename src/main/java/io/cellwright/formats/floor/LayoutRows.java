package io.cellwright.formats.floor;

import io.cellwright.formats.Place;
import io.cellwright.formats.draft.DraftMachine;
import io.cellwright.formats.draft.Members;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.Names;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.tables.Values;
import io.cellwright.formats.values.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads where the machines stand today: from Layout, or from a column of the list of machines. */
public final class LayoutRows {

    /**
     * So many machines of a type in a cell, which is not yet looked up.
     *
     * @param machine null after a fault
     */
    public record Standing(Slot cell, @Nullable String machine, Node count, Node pinned, Place place) {}

    private record Spot(String cell, String machine, String pinned) {}

    private LayoutRows() {}

    /** Without a column for the count, each row is one machine, as in a list of assets. */
    public static List<Standing> read(Reading reading, Names names, List<DraftMachine> machines) {
        Set<String> ids = machines.stream().map(DraftMachine::id).collect(Collectors.toSet());
        List<Standing> layout = new ArrayList<>();
        Map<Spot, Integer> assets = new HashMap<>();
        for (TableRow row : reading.tables().rows(TableKind.LAYOUT)) {
            Slot slot = row.slot(Column.MACHINE);
            String id = names.machines().resolve(slot);
            if (id == null ? names.machines().isFilteredOut(slot.text()) : !ids.contains(id)) {
                continue;
            }
            Node count = reading.values().number(row.slot(Column.MACHINE_COUNT));
            int at = layout.size();
            if (!row.has(Column.MACHINE_COUNT)) {
                Spot spot = new Spot(
                        Spelling.loose(row.text(Column.CELL)).replaceFirst("^(cell|zelle|c)?[ .#_-]*0*(?=\\d)", ""),
                        String.valueOf(id),
                        String.valueOf(Spelling.isYes(row.text(Column.PINNED))));
                at = assets.computeIfAbsent(spot, first -> layout.size());
                count = new Node.Decimal(
                        at == layout.size() ? 1 : Values.peek(layout.get(at).count(), 0) + 1);
            }
            Standing standing = new Standing(
                    row.slot(Column.CELL), id, count, reading.values().flag(row.slot(Column.PINNED)), slot.place());
            if (at == layout.size()) {
                layout.add(standing);
            } else {
                layout.set(at, standing);
            }
        }
        for (DraftMachine machine : machines) {
            TableRow row = machine.row();
            if (row != null && row.slot(Column.CELL).isFilled()) {
                layout.add(new Standing(
                        row.slot(Column.CELL),
                        machine.id(),
                        Members.isAbsent(machine.owned()) ? new Node.Decimal(1) : machine.owned(),
                        Node.Nothing.ABSENT,
                        row.place()));
            }
        }
        return layout;
    }

    /** The machines, each with the number that the layout holds. */
    public static List<DraftMachine> counted(List<DraftMachine> machines, List<Standing> layout) {
        Map<String, Double> standing = new HashMap<>();
        layout.forEach(row -> standing.merge(
                row.machine(), Math.floor(Math.max(0, Math.min(1e4, Values.peek(row.count(), 0)))), Double::sum));
        return machines.stream()
                .map(machine -> machine.withStanding(
                        standing.getOrDefault(machine.id(), 0.0).intValue()))
                .toList();
    }
}
