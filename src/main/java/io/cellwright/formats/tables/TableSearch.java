package io.cellwright.formats.tables;

import io.cellwright.formats.NearMiss;
import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.Warning;
import io.cellwright.formats.sheets.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which sheet holds which table: by its name, and failing that by its header. */
final class TableSearch {

    /** From the surest sign to the weakest. */
    private enum Sign {
        NAME,
        END_OF_NAME_AND_HEADER,
        PART_OF_NAME_AND_HEADER,
        HEADER,
        PART_OF_NAME
    }

    private final List<Sheet> unclaimed;
    private final Map<TableKind, Sheet> claimed = new EnumMap<>(TableKind.class);
    private final Notes notes;

    private TableSearch(List<Sheet> sheets, Notes notes) {
        this.unclaimed = new ArrayList<>(sheets);
        this.notes = notes;
    }

    static Map<TableKind, Sheet> assign(List<Sheet> sheets, Notes notes) {
        TableSearch search = new TableSearch(sheets, notes);
        search.unclaimed.removeIf(
                sheet -> sheet.titles().stream().anyMatch(title -> title.matches("(?i)(.*[ _-])?help")));
        for (Sign sign : Sign.values()) {
            for (TableKind kind : TableKind.values()) {
                search.claim(kind, sign);
            }
        }
        search.reportRest();
        return search.claimed;
    }

    /** How much of any table's header the sheet has. */
    static int sense(Sheet sheet) {
        int best = Settings.sense(sheet);
        for (TableKind kind : TableKind.values()) {
            HeaderSearch.Found found = HeaderSearch.find(sheet, kind);
            best = Math.max(best, found == null ? 0 : found.header().score());
        }
        return best;
    }

    private void claim(TableKind kind, Sign sign) {
        if (claimed.containsKey(kind)) {
            return;
        }
        List<Sheet> fitting =
                unclaimed.stream().filter(sheet -> fits(sheet, kind, sign)).toList();
        if (fitting.isEmpty()) {
            return;
        }
        if (fitting.size() > 1) {
            // A file's name covers all of its sheets, notes and empty ones too.
            List<Sheet> headed =
                    fitting.stream().filter(sheet -> hasHeader(sheet, kind)).toList();
            fitting = headed.isEmpty()
                    ? List.of(Collections.max(fitting, Comparator.comparingInt(TableSearch::sense)))
                    : headed;
        }
        Sheet first = fitting.get(0);
        claimed.put(kind, first);
        for (Sheet second : fitting.subList(1, fitting.size())) {
            notes.fault(
                    Place.of(second.name()),
                    "this and %s both look like the table %s; remove one"
                            .formatted(Quoted.of(first.name()), kind.label()));
        }
        fitting.forEach(unclaimed::remove);
        if (sign == Sign.HEADER) {
            notes.assume(Place.of(first.name()), "table", "by its columns, this is read as the table " + kind.label());
        }
    }

    private static boolean fits(Sheet sheet, TableKind kind, Sign sign) {
        boolean plain = kind != TableKind.PERIODS && kind != TableKind.PURCHASES;
        return switch (sign) {
            case NAME -> firstKind(sheet, TableKind::isNamed) == kind;
            case END_OF_NAME_AND_HEADER ->
                firstKind(sheet, TableKind::ends) == kind
                        && hasHeader(sheet, kind)
                        && !(kind == TableKind.PERIODS && hasHeader(sheet, TableKind.DEMAND));
            case PART_OF_NAME_AND_HEADER ->
                firstKind(sheet, TableKind::isMentionedIn) == kind && hasHeader(sheet, kind);
            case HEADER -> plain && firstKind(sheet, TableKind::isNamed) == null && hasHeader(sheet, kind);
            case PART_OF_NAME -> kind.isRequired() && firstKind(sheet, TableKind::isMentionedIn) == kind;
        };
    }

    private static @Nullable TableKind firstKind(Sheet sheet, BiPredicate<TableKind, String> fits) {
        return sheet.titles().stream()
                .flatMap(title -> Stream.of(TableKind.values()).filter(kind -> fits.test(kind, title)))
                .findFirst()
                .orElse(null);
    }

    private static boolean hasHeader(Sheet sheet, TableKind kind) {
        if (kind == TableKind.SETTINGS) {
            return Settings.isComplete(sheet);
        }
        HeaderSearch.Found found = HeaderSearch.find(sheet, kind);
        return found != null && found.header().isComplete();
    }

    private void reportRest() {
        List<TableKind> absent = Stream.of(TableKind.values())
                .filter(kind -> !claimed.containsKey(kind))
                .toList();
        for (Sheet sheet : unclaimed) {
            if (!sheet.rows().isEmpty()) {
                String hint = NearMiss.hint(
                        sheet.name().replaceFirst("\\.\\w+$", ""),
                        absent.stream().map(TableKind::label).toList());
                notes.warn(Warning.Code.IGNORED_TABLE, sheet.name(), "this is not read as any table" + hint);
            }
        }
        for (TableKind kind : absent) {
            if (kind.isRequired()) {
                notes.fault(
                        Place.of(kind.label()),
                        "the table is missing: add a sheet named %s or a file %s.csv, with %s"
                                .formatted(kind.label(), kind.label().toLowerCase(Locale.ROOT), contents(kind)));
            }
        }
    }

    static String contents(TableKind kind) {
        List<Column> columns = kind == TableKind.DEMAND
                ? List.of(Column.PART, Column.PERIOD, Column.LOW, Column.HIGH)
                : kind.required();
        return (kind == TableKind.SETTINGS ? "the rows " : "columns such as ")
                + columns.stream().map(Column::label).collect(Collectors.joining(", "));
    }
}
