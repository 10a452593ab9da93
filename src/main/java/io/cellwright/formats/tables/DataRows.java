package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.Warning;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Row;
import io.cellwright.formats.sheets.Sheet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks the rows of data below a header, leaving out what reports add: totals, footers and repeated headers. */
final class DataRows {

    private static final Pattern TOTAL =
            Pattern.compile("(?i)((grand|sub)[ -]?)?(totals?|sum|summe|gesamt|gesamtergebnis):?");
    private static final Pattern FOOTER = Pattern.compile(
            "(?i)(page \\d|printed\\b|exported\\b|generated\\b|end of\\b|source:|notes?:|\\(?\\d+ (rows|records)).*|[-=_`*+| ]{3,}");

    private final Sheet sheet;
    private final HeaderSearch.Found found;
    private final Notes notes;
    private final Set<Integer> used = new HashSet<>();
    private final Set<Integer> headed = new HashSet<>();

    DataRows(Sheet sheet, HeaderSearch.Found found, Notes notes) {
        this.sheet = sheet;
        this.found = found;
        this.notes = notes;
        found.header().columns().values().forEach(heading -> used.add(heading.column()));
        found.header().series().forEach(series -> used.add(series.heading().column()));
        headed.addAll(used);
        found.header().others().forEach(heading -> headed.add(heading.column()));
    }

    /** Whether a row with this as its id might be left out. */
    static boolean isDecoration(String text) {
        return TOTAL.matcher(text).matches() || FOOTER.matcher(text).matches();
    }

    List<Row> select() {
        Row top = sheet.rows().get(found.first());
        List<String> headings = top.texts();
        List<Row> below = sheet.rows().subList(found.last() + 1, sheet.rows().size());
        int narrowest = below.stream().mapToInt(Row::width).min().orElse(0);
        int width = Math.max(top.width(), sheet.rows().get(found.last()).width());
        List<Row> rows = new ArrayList<>();
        for (Row row : below) {
            if (row.texts().equals(headings)) {
                continue;
            }
            if (isTotal(row) || isFooter(row) || row.cells().stream().noneMatch(cell -> used.contains(cell.column()))) {
                notes.warn(
                        Warning.Code.IGNORED_ROW,
                        sheet.name(),
                        "row %d is ignored: %s".formatted(row.number(), Quoted.of(String.join(" ", row.texts()))));
            } else {
                checkWidth(row, width, narrowest);
                rows.add(row);
            }
        }
        return rows;
    }

    private boolean isTotal(Row row) {
        Heading key = found.header().columns().get(found.header().key());
        Cell id = key == null ? null : row.at(key.column());
        Cell first = row.cells().get(0);
        if (id != null) {
            return TOTAL.matcher(id.text()).matches();
        }
        return TOTAL.matcher(first.text()).matches();
    }

    private static boolean isFooter(Row row) {
        return FOOTER.matcher(row.cells().get(0).text()).matches()
                && (row.cells().size() == 1 || row.texts().stream().allMatch(text -> text.matches("[-=]+")));
    }

    /** A separator inside a number or a name shifts the rest of the line into the wrong columns. */
    private void checkWidth(Row row, int width, int narrowest) {
        int last = row.cells().get(row.cells().size() - 1).column();
        if (width > 0 && (last >= width || row.width() > Math.max(width, narrowest))) {
            notes.fault(
                    Place.of(sheet.name(), row.number()),
                    "the row has %d fields, but the header has %d; put values that contain %s in double quotes"
                            .formatted(row.width(), width, Quoted.of(String.valueOf(sheet.separator()))));
            return;
        }
        for (Cell cell : row.cells()) {
            if (headed.add(cell.column())) {
                notes.warn(
                        Warning.Code.IGNORED_COLUMN,
                        sheet.name(),
                        "the column of cell %s has no header and is ignored"
                                .formatted(new Place(sheet.name(), row.number(), null, cell.column()).cell()));
            }
        }
    }
}
