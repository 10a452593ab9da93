package io.cellwright.formats.tables;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.sheets.Row;
import java.util.HashMap;
import java.util.Map;

/** The columns of a table that are for one period each. */
final class PeriodColumns {

    private record Key(Column column, int period) {}

    private final Table table;
    private final Map<Key, Heading> headings = new HashMap<>();

    PeriodColumns(Table table, Context context) {
        this.table = table;
        for (Series series : table.series()) {
            Heading heading = series.heading();
            int period = context.periods().resolve(series, table.place(heading), table::ignore);
            Heading first = period < 0 ? null : headings.putIfAbsent(new Key(series.column(), period), heading);
            if (first != null) {
                context.notes().fault(table.place(heading), "this column repeats " + Quoted.of(first.text()));
            }
        }
    }

    boolean has(Column column) {
        return headings.keySet().stream().anyMatch(key -> key.column() == column);
    }

    boolean isEmpty() {
        return headings.isEmpty();
    }

    Slot slot(Row row, Column column, int period) {
        return table.slot(row, column, headings.get(new Key(column, period)));
    }
}
