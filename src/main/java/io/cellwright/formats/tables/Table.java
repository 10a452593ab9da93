package io.cellwright.formats.tables;

import io.cellwright.formats.NearMiss;
import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.Warning;
import io.cellwright.formats.sheets.Row;
import io.cellwright.formats.sheets.Sheet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A sheet whose header is understood. */
final class Table {

    private final TableKind kind;
    private final Sheet sheet;
    private final Header header;
    private final int headerRow;
    private final List<Row> rows;
    private final Notes notes;
    private final Set<Column> missing = EnumSet.noneOf(Column.class);

    /** Reports what is wrong with the header and with the shape of the rows. */
    Table(TableKind kind, Sheet sheet, HeaderSearch.Found found, Notes notes) {
        this.kind = kind;
        this.sheet = sheet;
        this.header = found.header();
        this.headerRow = sheet.rows().get(found.first()).number();
        this.notes = notes;
        this.rows = new DataRows(sheet, found, notes).select();
        kind.required().forEach(this::require);
        header.others().forEach(this::ignore);
        for (Header.Clash clash : header.clashes()) {
            notes.fault(
                    place(clash.second()),
                    "this column and %s both look like %s; rename or remove one"
                            .formatted(
                                    Quoted.of(clash.first().text()),
                                    Quoted.of(clash.column().label())));
        }
        header.columns().forEach(this::noteSpan);
    }

    Sheet sheet() {
        return sheet;
    }

    List<Row> rows() {
        return rows;
    }

    List<Series> series() {
        return header.series();
    }

    boolean has(Column column) {
        return header.columns().containsKey(column);
    }

    void require(Column column) {
        if (!has(column) && missing.add(column)) {
            List<String> unknown = header.others().stream().map(Heading::text).toList();
            String nearest = NearMiss.nearest(column.label(), unknown);
            String hint = nearest != null
                    ? "; is " + Quoted.of(nearest) + " meant to be it?"
                    : unknown.isEmpty() ? "" : "; not understood: " + Quoted.printable(String.join(", ", unknown));
            notes.fault(
                    new Place(sheet.name(), headerRow, column.label(), -1),
                    "the column " + Quoted.of(column.label()) + " is missing" + hint);
        }
    }

    void ignore(Heading heading) {
        List<String> unused = kind.columns().stream()
                .filter(column -> !has(column))
                .map(Column::label)
                .toList();
        notes.warn(
                Warning.Code.IGNORED_COLUMN,
                sheet.name(),
                "the column " + Quoted.of(heading.text()) + " is ignored" + NearMiss.hint(heading.text(), unused));
    }

    Slot slot(Row row, Column column) {
        return slot(row, column, header.columns().get(column));
    }

    Slot slot(Row row, Column column, @Nullable Heading heading) {
        if (heading == null) {
            Place place = new Place(sheet.name(), row.number(), column.label(), -1);
            return new Slot(sheet, column, null, null, place, missing.contains(column));
        }
        Place place = new Place(sheet.name(), row.number(), heading.text(), heading.column());
        return new Slot(sheet, column, heading, row.at(heading.column()), place, false);
    }

    /** The columns that hold amounts, by position. An operation 1.1 says nothing about decimal marks. */
    Map<Integer, Measure> amountColumns() {
        Map<Integer, Measure> amounts = new HashMap<>();
        header.columns().forEach((column, heading) -> {
            if (column.measure() != Measure.TEXT && column != Column.OPERATION) {
                amounts.put(heading.column(), column.measure());
            }
        });
        series().stream()
                .filter(one -> PeriodLabel.looksLikeOne(one.period()))
                .forEach(one -> amounts.put(one.heading().column(), one.column().measure()));
        return amounts;
    }

    Place place() {
        return Place.of(sheet.name(), headerRow);
    }

    Place place(Row row) {
        return Place.of(sheet.name(), row.number());
    }

    Place place(Heading heading) {
        return new Place(sheet.name(), headerRow, heading.text(), heading.column());
    }

    private void noteSpan(Column column, Heading heading) {
        if (column.measure() == Measure.UPKEEP || column.measure() == Measure.CAPACITY) {
            heading.words().stream()
                    .filter(Measure.SPANS::contains)
                    .forEach(span -> notes.assume(
                            place(heading),
                            span,
                            "%s is read as an amount for each period, which is right if a period is a %s"
                                    .formatted(Quoted.of(heading.text()), span)));
        }
        if (column == Column.CAPACITY && heading.words().contains("min")) {
            notes.assume(place(heading), "min", Quoted.of(heading.text()) + " is read as minutes, not as a minimum");
        }
    }
}
