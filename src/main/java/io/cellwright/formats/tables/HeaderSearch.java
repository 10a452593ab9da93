package io.cellwright.formats.tables;

import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Row;
import io.cellwright.formats.sheets.Sheet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the header below any titles. It may take two rows: periods above "low" and "high", or names above units. */
final class HeaderSearch {

    private static final int ROWS = 30;
    private static final int MOST_HEADINGS = 500;

    /** A header, and the positions of its first and last row among the sheet's rows. */
    record Found(Header header, int first, int last) {}

    private HeaderSearch() {}

    static @Nullable Found find(Sheet sheet, TableKind kind) {
        List<Row> rows = sheet.rows();
        Found best = null;
        for (int i = 0; i < Math.min(ROWS, rows.size()); i++) {
            Row row = rows.get(i);
            Row next = i + 1 < rows.size() ? rows.get(i + 1) : null;
            best = better(best, new Found(new Header(kind, headings(row), next), i, i));
            if (next != null && mayContinueHeader(row, next, kind)) {
                Row sample = i + 2 < rows.size() ? rows.get(i + 2) : null;
                Found joined = new Found(new Header(kind, joined(row, next), sample), i, i + 1);
                best = best != null && best.first() == i && isUnits(next) ? joined : better(best, joined);
            }
            if (best != null && best.last() < i && best.header().isComplete()) {
                break;
            }
        }
        return best;
    }

    static List<Heading> headings(Row row) {
        return row.cells().stream()
                .limit(MOST_HEADINGS)
                .map(cell -> new Heading(cell.column(), cell.text()))
                .toList();
    }

    private static @Nullable Found better(@Nullable Found best, Found candidate) {
        boolean any = !candidate.header().columns().isEmpty();
        return any
                        && (best == null
                                || candidate.header().score() > best.header().score())
                ? candidate
                : best;
    }

    /** A row of data has a number, or in the tables that need none, a first cell. */
    private static boolean mayContinueHeader(Row above, Row row, TableKind kind) {
        boolean textOnly = kind == TableKind.PERIODS || kind == TableKind.KEEP_APART;
        return (!textOnly || row.at(above.cells().get(0).column()) == null)
                && row.cells().stream().noneMatch(cell -> Numeral.parse(cell.text()) != null);
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream()
                .flatMap(cell -> Heading.words(cell.text()).stream())
                .allMatch(word -> Stream.of(Measure.values()).anyMatch(measure -> measure.isUnit(word)));
    }

    /** A merged cell has its text at its left end, so the upper text carries on to the right. */
    private static List<Heading> joined(Row upper, Row lower) {
        boolean units = isUnits(lower);
        Set<Integer> columns = new TreeSet<>();
        Stream.concat(headings(upper).stream(), headings(lower).stream()).forEach(one -> columns.add(one.column()));
        List<Heading> headings = new ArrayList<>();
        String group = "";
        for (int column : columns) {
            Cell top = upper.at(column);
            Cell bottom = lower.at(column);
            group = top != null ? top.text() : units ? "" : group;
            String below = bottom == null ? "" : units ? "(" + bottom.text() + ")" : bottom.text();
            headings.add(new Heading(column, (group + " " + below).strip()));
        }
        return headings;
    }
}
