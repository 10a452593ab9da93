package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Row;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The places where the tables name periods. Unless a table lists them, the demand says which there are. */
final class PeriodMentions {

    private static final int MOST_SPELLINGS = 5_000;

    private final List<Slot> listed = new ArrayList<>();
    private final Map<String, Place> inDemand = new LinkedHashMap<>();
    private final Map<String, Place> all = new LinkedHashMap<>();
    private boolean inColumns;

    PeriodMentions(Map<TableKind, Table> tables, Settings settings, Values values, Notes notes) {
        Table periods = tables.get(TableKind.PERIODS);
        if (periods != null && !periods.rows().isEmpty()) {
            periods.rows().forEach(row -> list(periods.slot(row, Column.PERIOD), values));
        } else {
            listFrom(settings, values);
        }
        Table demand = tables.get(TableKind.DEMAND);
        if (demand != null) {
            inColumns = !demand.has(Column.PERIOD);
            inRows(demand, inDemand);
            periodColumns(demand, notes)
                    .forEach(one -> inDemand.putIfAbsent(one.period(), demand.place(one.heading())));
        }
        inDemand.forEach(all::putIfAbsent);
        for (Table table : tables.values()) {
            inRows(table, all);
            table.series().forEach(one -> all.putIfAbsent(one.period(), table.place(one.heading())));
        }
        Set<String> typed =
                listed.stream().filter(Slot::isAsTyped).map(Slot::text).collect(Collectors.toSet());
        if (typed.containsAll(all.keySet())) {
            all.clear();
        }
    }

    List<Slot> listed() {
        return listed;
    }

    Map<String, Place> inDemand() {
        return inDemand;
    }

    /** Every spelling that may have to be read as a date: none where all are labels that somebody listed as text. */
    Map<String, Place> all() {
        return all;
    }

    /** Whether the demand has a column for each period. */
    boolean inColumns() {
        return inColumns;
    }

    private void list(Slot slot, Values values) {
        if (!slot.isFilled()) {
            values.reportEmpty(slot);
        } else if (!values.isBroken(slot) && listed.size() < MOST_SPELLINGS) {
            listed.add(slot);
            all.putIfAbsent(slot.text(), slot.place());
        }
    }

    /** A lone number there is a count of periods, which the demand gives as well. */
    private void listFrom(Settings settings, Values values) {
        Slot slot = settings.slot(Column.PERIOD_LIST);
        if (!slot.isFilled() || values.isBroken(slot)) {
            return;
        }
        if (slot.text().matches("\\d{1,3}")) {
            settings.ignore(Objects.requireNonNull(slot.heading()));
        } else {
            Stream.of(slot.text().split("[,;|]", 0)).forEach(label -> list(slot.with(Cell.text(0, label)), values));
        }
    }

    private static void inRows(Table table, Map<String, Place> mentions) {
        if (table.has(Column.PERIOD)) {
            for (Row row : table.rows()) {
                Slot slot = table.slot(row, Column.PERIOD);
                Cell cell = slot.cell();
                if (cell != null && cell.kind() != Cell.Kind.BROKEN && mentions.size() < MOST_SPELLINGS) {
                    mentions.putIfAbsent(slot.text(), slot.place());
                }
            }
        }
    }

    /** The columns whose headers look like periods; where none does, those that hold numbers. */
    private List<Series> periodColumns(Table demand, Notes notes) {
        List<Series> plain = demand.series().stream()
                .filter(one -> PeriodLabel.looksLikeOne(one.period()))
                .toList();
        if (!plain.isEmpty() || !listed.isEmpty()) {
            return plain;
        }
        List<Series> numeric = demand.series().stream()
                .filter(one -> !DataRows.isDecoration(one.period()) && holdsNumbers(demand, one))
                .toList();
        if (!numeric.isEmpty()) {
            String labels = numeric.stream().map(Series::period).distinct().collect(Collectors.joining(", "));
            notes.assume(
                    demand.place(), "periods", "these columns are read as the periods: " + Quoted.printable(labels));
        }
        return numeric;
    }

    private static boolean holdsNumbers(Table table, Series series) {
        return table.rows().stream()
                .map(row -> row.at(series.heading().column()))
                .anyMatch(cell -> cell != null && Numeral.parse(cell.text()) != null);
    }
}
