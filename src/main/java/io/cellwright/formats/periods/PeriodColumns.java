package io.cellwright.formats.periods;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.tables.MappedTable;
import io.cellwright.formats.tables.Notes;
import io.cellwright.formats.tables.PeriodHeading;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.values.Heading;
import java.util.HashMap;
import java.util.Map;

/** The columns of a table that are for one period each. */
public final class PeriodColumns {

    private record Key(Column column, int period) {}

    private final Map<Key, Heading> headings = new HashMap<>();

    public PeriodColumns(MappedTable table, Periods periods, Notes notes) {
        for (PeriodHeading series : table.series()) {
            Heading heading = series.heading();
            int period = periods.resolve(series, table.header().place(heading), table::ignore);
            Heading first = period < 0 ? null : headings.putIfAbsent(new Key(series.column(), period), heading);
            if (first != null) {
                notes.tableFault(table.header().place(heading), "this column repeats " + Quoted.of(first.text()));
            }
        }
    }

    public Slot slot(TableRow row, Column column, int period) {
        return row.slot(column, headings.get(new Key(column, period)));
    }
}
