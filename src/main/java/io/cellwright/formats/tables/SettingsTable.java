package io.cellwright.formats.tables;

import io.cellwright.formats.NearMiss;
import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.Warning;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Row;
import io.cellwright.formats.sheets.Sheet;
import io.cellwright.formats.values.Heading;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings: names down a column with their values beside them, or along a row with their values below. */
public final class SettingsTable {

    private static final TableKind KIND = TableKind.SETTINGS;
    private static final int MOST_ROWS = 500;

    private record Entry(Heading name, @Nullable Cell value, Place place) {}

    private final Sheet sheet;
    private final Notes notes;
    private final List<Entry> entries;
    private final Header header;

    /** An absent table is an empty sheet. */
    public SettingsTable(@Nullable Sheet given, Notes notes) {
        this.sheet = given == null ? new Sheet(KIND.label(), List.of(), null, List.of()) : given;
        this.notes = notes;
        this.entries = entries(sheet);
        this.header = header(entries);
        if (sheet.rows().size() > MOST_ROWS) {
            notes.mention(
                    Place.of(sheet.name()), "rows", "only the first %d rows are read as settings".formatted(MOST_ROWS));
        }
        header.others().forEach(this::ignore);
        for (Header.Clash clash : header.clashes()) {
            notes.fault(
                    slot(clash.column(), clash.second()).place(),
                    "the setting " + Quoted.of(clash.column().label()) + " is given twice");
        }
    }

    public static int sense(Sheet sheet) {
        return Math.max(0, header(entries(sheet)).score());
    }

    public static boolean isComplete(Sheet sheet) {
        return isComplete(header(entries(sheet)));
    }

    public Slot slot(Column column) {
        Heading name = header.columns().get(column);
        return name == null ? new Slot(sheet, column, null, null, Place.of(sheet.name()), false) : slot(column, name);
    }

    public Slot slot(Column column, Heading name) {
        Entry entry = entries.get(name.column());
        return new Slot(sheet, column, name, entry.value(), entry.place(), false);
    }

    /** A word on the row that may be meant as a setting which is missing, or nothing. */
    public String hint(Column column) {
        String nearest = NearMiss.nearest(
                column.label(), header.others().stream().map(Heading::text).toList());
        return nearest == null ? "" : "; is " + Quoted.of(nearest) + " meant to be it?";
    }

    /** The budgets that name a period. */
    public List<PeriodHeading> series() {
        return header.series();
    }

    /** The meaning of a setting's value, looked up in lower case; null where it is not set. */
    public <T> @Nullable T choice(Column column, String expected, Function<String, @Nullable T> meaning) {
        Slot slot = slot(column);
        T choice = slot.isFilled() ? meaning.apply(slot.text().toLowerCase(Locale.ROOT)) : null;
        if (slot.isFilled() && choice == null) {
            notes.fault(
                    slot.place(),
                    "%s must be %s, but is %s".formatted(column.label(), expected, Quoted.of(slot.text())));
        }
        return choice;
    }

    public void ignore(Heading name) {
        if (entries.get(name.column()).value() != null) {
            String hint = NearMiss.hint(
                    name.text(), KIND.columns().stream().map(Column::label).toList());
            notes.warn(
                    Warning.Code.IGNORED_ROW,
                    sheet.name(),
                    "the setting " + Quoted.of(name.text()) + " is ignored" + hint);
        }
    }

    private static Header header(List<Entry> entries) {
        return new Header(KIND, entries.stream().map(Entry::name).toList());
    }

    private static boolean isComplete(Header header) {
        return header.has(Column.CELLS) && header.has(Column.MAX_CELL_SIZE);
    }

    private static List<Entry> entries(Sheet sheet) {
        List<Row> rows =
                sheet.rows().subList(0, Math.min(MOST_ROWS, sheet.rows().size()));
        for (int i = 0; i < rows.size(); i++) {
            List<Heading> headings = HeaderRows.headings(rows.get(i));
            Heading names = find(headings, "settings?|parameters?|key|name|field|option|einstellung");
            Heading values = find(headings, "values?|wert");
            if (names != null && values != null) {
                return down(
                        sheet,
                        rows.subList(i + 1, rows.size()),
                        names.column(),
                        values,
                        rows.get(i).width());
            }
            if (i + 1 < rows.size() && isComplete(new Header(KIND, headings))) {
                return across(sheet, headings, rows.get(i + 1));
            }
        }
        int left =
                rows.stream().mapToInt(row -> row.cells().get(0).column()).min().orElse(0);
        int narrowest = rows.stream()
                .mapToInt(Row::width)
                .filter(fields -> fields > 1)
                .min()
                .orElse(0);
        return down(sheet, rows, left, new Heading(left + 1, "Value"), narrowest);
    }

    private static List<Entry> down(Sheet sheet, List<Row> rows, int names, Heading values, int width) {
        List<Entry> entries = new ArrayList<>();
        for (Row row : rows) {
            Cell name = row.at(names);
            Cell value = row.at(values.column());
            Cell next = row.at(values.column() + 1);
            if (row.width() > width && value != null && next != null) {
                value = new Cell(
                        value.column(),
                        Cell.Kind.BROKEN,
                        "the row has more fields than the others; put the value in double quotes",
                        0);
            }
            if (name != null) {
                Place place = new Place(sheet.name(), row.number(), values.text(), values.column());
                entries.add(new Entry(new Heading(entries.size(), name.text()), value, place));
            }
        }
        return entries;
    }

    private static List<Entry> across(Sheet sheet, List<Heading> names, Row values) {
        List<Entry> entries = new ArrayList<>();
        for (Heading name : names) {
            Place place = new Place(sheet.name(), values.number(), name.text(), name.column());
            entries.add(new Entry(new Heading(entries.size(), name.text()), values.at(name.column()), place));
        }
        return entries;
    }

    private static @Nullable Heading find(List<Heading> headings, String phrases) {
        return headings.stream()
                .filter(heading -> heading.phrase().matches(phrases))
                .findFirst()
                .orElse(null);
    }
}
