package io.cellwright.formats.tables;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Row;
import io.cellwright.formats.sheets.Sheet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles whether 1,250 is more than a thousand or less than two: by the settings, or by the other numbers. */
final class DecimalMarks {

    private static final String REMEDY = "a row \"Decimal separator\" with \"point\" or \"comma\" in Settings";

    private final @Nullable Character declared;
    private final Notes notes;
    private final Map<String, Set<Character>> bySheet = new HashMap<>();
    private final Map<String, Set<Character>> byDialect = new HashMap<>();

    /** A count of 1,250 is whole only as thousands. That is the weakest sign: forecasts may be fractional by mistake. */
    private final Map<String, Set<Character>> impliedByCounts = new HashMap<>();

    DecimalMarks(Settings settings, Collection<Table> tables, Notes notes) {
        this.notes = notes;
        this.declared = settings.choice(Column.DECIMAL_SEPARATOR, "point or comma", text -> switch (text) {
            case ".", "point", "dot", "period" -> '.';
            case ",", "comma" -> ',';
            default -> null;
        });
        tables.forEach(this::survey);
    }

    /** Null after a fault. */
    @Nullable
    Double value(Numeral number, Slot slot, boolean mayBeThousands) {
        if (!number.ambiguous() || declared != null) {
            return number.value(declared == null ? '.' : declared);
        }
        Set<Character> own = bySheet.getOrDefault(slot.sheet().name(), Set.of());
        Set<Character> marks = own.isEmpty() ? fromElsewhere(slot.sheet()) : own;
        if (marks.size() == 1) {
            char mark = marks.iterator().next();
            boolean fraction = mark == number.separator();
            if (fraction && !own.isEmpty()) {
                return number.value(mark);
            }
            // 18.800 in a file with no other decimals is far likelier thousands, whatever the other files do.
            if (fraction ? !number.digits().endsWith("0") : mayBeThousands) {
                String detail = "%s is read as %s, taking the %s as the decimal separator; if that is wrong, add %s"
                        .formatted(
                                Quoted.of(slot.text()),
                                Quoted.number(number.value(mark)),
                                mark == '.' ? "point" : "comma",
                                REMEDY);
                notes.assume(slot.place(), "decimal mark", detail);
                return number.value(mark);
            }
        }
        String readings = "%s is ambiguous: it is %s with a decimal point and %s with a decimal comma."
                .formatted(Quoted.of(slot.text()), Quoted.number(number.value('.')), Quoted.number(number.value(',')));
        notes.faultOnce(
                slot.place(),
                "ambiguous " + slot.place().columnIndex(),
                readings + " To settle all such numbers, add " + REMEDY);
        return null;
    }

    private Set<Character> fromElsewhere(Sheet sheet) {
        String dialect = dialect(sheet);
        Set<Character> proven = byDialect.getOrDefault(dialect, Set.of());
        if (!proven.isEmpty()) {
            return proven;
        }
        Set<Character> implied = impliedByCounts.getOrDefault(dialect, Set.of());
        return switch (dialect) {
            case "," -> implied.contains(',') ? Set.of() : Set.of('.');
            case ";" -> implied.contains('.') ? Set.of() : implied;
            default -> implied;
        };
    }

    private void survey(Table table) {
        Set<Character> marks = new HashSet<>();
        Set<Character> implied = impliedByCounts.computeIfAbsent(dialect(table.sheet()), key -> new HashSet<>());
        Map<Integer, Measure> columns = table.amountColumns();
        for (Row row : table.rows()) {
            for (Cell cell : row.cells()) {
                Measure measure = columns.get(cell.column());
                Numeral number = measure == null || cell.kind() != Cell.Kind.TEXT ? null : Numeral.parse(cell.text());
                if (number != null && number.mark() != '\0') {
                    marks.add(number.mark());
                } else if (number != null
                        && number.ambiguous()
                        && measure == Measure.COUNT
                        && !number.digits().endsWith("000")) {
                    implied.add(number.separator() == '.' ? ',' : '.');
                }
            }
        }
        bySheet.put(table.sheet().name(), marks);
        byDialect
                .computeIfAbsent(dialect(table.sheet()), key -> new HashSet<>())
                .addAll(marks);
    }

    /** Files with different field separators come from different programs, and say nothing about each other. */
    private static String dialect(Sheet sheet) {
        return String.valueOf(sheet.separator());
    }
}
