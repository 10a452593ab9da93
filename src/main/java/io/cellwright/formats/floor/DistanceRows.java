package io.cellwright.formats.floor;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.tables.MappedTable;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.values.Heading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the distances, as rows of From, To and Distance, or as a from-to chart. One direction stands for both. */
final class DistanceRows {

    private record Way(int from, int to) {}

    private final Reading reading;
    private final SiteRows sites;
    private final int cells;
    private final Map<Way, Slot> ways = new HashMap<>();

    DistanceRows(Reading reading, SiteRows sites, int cells) {
        this.reading = reading;
        this.sites = sites;
        this.cells = cells;
    }

    Node node() {
        if (!reading.tables().has(TableKind.DISTANCES)) {
            return Node.Nothing.ABSENT;
        }
        reading.tables().of(TableKind.DISTANCES).forEach(this::read);
        Place place = reading.tables().place(TableKind.DISTANCES);
        List<Node> rows = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (int from = 1; from <= cells; from++) {
            List<Node> row = new ArrayList<>();
            for (int to = 1; to <= cells; to++) {
                Slot slot = ways.getOrDefault(new Way(from, to), ways.get(new Way(to, from)));
                row.add(slot == null ? new Node.Whole(0) : reading.values().number(slot));
                if (slot == null && from < to) {
                    missing.add(from + " to " + to);
                }
            }
            rows.add(new Node.Items(row));
        }
        if (!missing.isEmpty()) {
            return reading.notes()
                    .tableFault(
                            place,
                            "every two of the %d cells need a distance, but there is none for %s"
                                    .formatted(cells, Quoted.some(missing)));
        }
        return new Node.Located(new Node.Items(rows), place);
    }

    private void read(MappedTable table) {
        if (table.across().isEmpty()) {
            table.require(Column.TO);
            table.require(Column.DISTANCE);
        }
        Map<Heading, Integer> across = new LinkedHashMap<>();
        table.across().forEach(heading -> across.put(heading, cell(table.slot(Column.TO, heading))));
        for (TableRow row : table.rows()) {
            int from = cell(row.slot(Column.FROM));
            if (across.isEmpty()) {
                put(from, cell(row.slot(Column.TO)), row.slot(Column.DISTANCE));
            }
            across.forEach((heading, to) -> put(from, to, row.slot(Column.DISTANCE, heading)));
        }
    }

    private int cell(Slot slot) {
        int cell = sites.resolve(slot);
        sites.checkExists(cell, cells, slot);
        return cell;
    }

    private void put(int from, int to, Slot metres) {
        Slot first = metres.isFilled() && !metres.text().matches("[-–—]") && from > 0 && to > 0
                ? ways.putIfAbsent(new Way(from, to), metres)
                : null;
        if (first != null) {
            reading.notes()
                    .fault(
                            metres.place(),
                            "the distance from cell %d to cell %d is in row %d already"
                                    .formatted(from, to, first.place().row()));
        }
    }
}
