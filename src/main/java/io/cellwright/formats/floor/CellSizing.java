package io.cellwright.formats.floor;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.draft.DraftMachine;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.Subject;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.Values;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The number and the size of the cells: from the mapping, the settings or the sites, or else suggested. */
final class CellSizing {

    /** A handful of machines is what a team can run. */
    private static final double USUAL_SIZE = 6;

    private static final int MOST_SUGGESTED = 12;

    private final Reading reading;
    private final List<DraftMachine> machines;

    CellSizing(Reading reading, List<DraftMachine> machines) {
        this.reading = reading;
        this.machines = machines;
    }

    /** Takes the last cell that the sites list, and the last that today's layout uses. */
    Node cells(int listed, int inUse) {
        Slot setting = reading.settings().slot(Column.CELLS);
        if (!reading.interview().isAnswered(Subject.CELLS) && (setting.isFilled() || listed > 0)) {
            return setting.isFilled() ? reading.values().number(setting) : new Node.Decimal(Math.max(listed, inUse));
        }
        double size = Objects.requireNonNullElse(
                reading.interview().amount(Subject.MAX_CELL_SIZE),
                Values.peek(reading.values().number(reading.settings().slot(Column.MAX_CELL_SIZE)), 0));
        double suggested =
                size >= 1 ? Math.ceil(fleet() / size) : Math.min(MOST_SUGGESTED, Math.rint(fleet() / USUAL_SIZE));
        String text = "How many cells may be formed of the %d machines, not counting shared areas?%s"
                .formatted(fleet(), lack(setting));
        double cells = reading.interview()
                .number(Subject.CELLS, setting.place(), text, inUse > 1 ? inUse : Math.max(2, suggested));
        reading.notes().assume("The number of cells, %s, was chosen at the import.".formatted(Quoted.number(cells)));
        return new Node.Decimal(cells);
    }

    /** Takes the cells that are no shared areas, the largest size that all sites state, and today's fullest cell. */
    Node maxCellSize(int cells, @Nullable Double stated, int fullest) {
        Slot setting = reading.settings().slot(Column.MAX_CELL_SIZE);
        if (!reading.interview().isAnswered(Subject.MAX_CELL_SIZE)) {
            if (setting.isFilled()) {
                return reading.values().number(setting);
            }
            if (stated != null) {
                return new Node.Decimal(stated);
            }
        }
        // One place to spare lets machines change cells, but no cell may take them all.
        double even = Math.ceil(fleet() / (double) Math.max(1, cells));
        double suggested = Math.max(Math.max(1, fullest), even + 1 < fleet() ? even + 1 : even);
        String text = "How many machines may one cell hold?%s".formatted(lack(setting));
        double size =
                reading.interview().number(Subject.MAX_CELL_SIZE, setting.place(), text, Math.min(10_000, suggested));
        reading.notes()
                .assume("The most machines in a cell, %s, was chosen at the import.".formatted(Quoted.number(size)));
        return new Node.Decimal(size);
    }

    private String lack(Slot setting) {
        if (setting.isFilled() || reading.tables().settings() == null) {
            return "";
        }
        String hint = reading.settings().hint(setting.column());
        return " The setting " + Quoted.of(setting.column().label()) + " is missing" + (hint.isEmpty() ? "." : hint);
    }

    private long fleet() {
        return machines.stream()
                .filter(DraftMachine::standsInCell)
                .mapToLong(machine -> Math.max(1, machine.count()))
                .sum();
    }
}
