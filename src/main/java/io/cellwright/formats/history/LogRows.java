package io.cellwright.formats.history;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.mapping.Column;
import io.cellwright.formats.mapping.Subject;
import io.cellwright.formats.mapping.TableKind;
import io.cellwright.formats.periods.DateOrder;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.tables.Names;
import io.cellwright.formats.tables.Reading;
import io.cellwright.formats.tables.Slot;
import io.cellwright.formats.tables.TableRow;
import io.cellwright.formats.tables.Times;
import io.cellwright.formats.tables.Values;
import io.cellwright.formats.values.Dates;
import io.cellwright.formats.values.Spelling;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a production log into orders. */
final class LogRows {

    private static final int DAY = 86_400;
    private static final int MOST_TYPES = 50;
    private static final int MOST_DATES = 20_000;
    private static final Pattern YEAR_FIRST = Pattern.compile("\\d{4}\\D");
    private static final Pattern SETUP_TYPE = Pattern.compile("(?iu)s|su|set-? ?up.*|changeover|rüst.*");

    private final Reading reading;
    private final Names names;
    private final List<TableRow> rows;
    private final Activities activities = new Activities();

    private final Map<String, LocalDate> days = new HashMap<>();
    private final Set<String> setupTypes;
    private final DateOrder dates;
    private int unfinished;

    LogRows(Reading reading, Names names) {
        this.reading = reading;
        this.names = names;
        this.rows = reading.tables().rows(TableKind.LOG);
        this.setupTypes = setupTypes();
        this.dates = new DateOrder(dateTexts(), reading);
    }

    /** By part, and then by order. */
    Map<String, Map<String, LoggedOrder>> orders() {
        Map<String, Map<String, LoggedOrder>> orders = new LinkedHashMap<>();
        for (TableRow row : rows) {
            String part = names.parts().resolve(row.slot(Column.PART));
            String machine = names.machines().resolve(row.slot(Column.MACHINE));
            String order = row.text(Column.ORDER);
            if (order.isEmpty()) {
                reading.values().reportEmpty(row.slot(Column.ORDER));
            } else if (part != null && machine != null) {
                orders.computeIfAbsent(part, first -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                order,
                                first -> new LoggedOrder(row.slot(row.has(Column.START) ? Column.START : Column.END)
                                        .place()))
                        .add(booking(row, machine), quantity(row, Column.ORDER_QUANTITY));
            }
        }
        if (unfinished > 0) {
            reading.notes().assume("%d rows of the log have no end, and count with no hours.".formatted(unfinished));
        }
        return orders;
    }

    private Booking booking(TableRow row, String machine) {
        Long start = moment(row, Column.START);
        Long end = end(row, start);

        Long first = start == null ? end : start;
        if (row.text(Column.START).isEmpty()
                && row.text(Column.END).isEmpty()
                && (row.has(Column.START) || row.has(Column.END))) {
            reading.values().reportEmpty(row.slot(row.has(Column.START) ? Column.START : Column.END));
        }
        double hours = 0;
        double setup = hours(row, Column.SETUP_TIME);
        if (row.has(Column.DURATION)) {
            hours = hours(row, Column.DURATION);
        } else if (start != null && end != null) {
            if (end < start) {
                reading.notes().fault(row.slot(Column.END).place(), "the end is before the start");
            }
            hours = Math.max(0, (end - start) / 3600.0 - setup);
        } else if (row.has(Column.START) && row.has(Column.END)) {
            unfinished++;
        }
        Activities.Activity activity = activities.of(row.text(Column.OPERATION_NAME), machine);
        boolean isSetup = activity.setup() || setupTypes.contains(row.text(Column.REPORT_TYPE));
        boolean rework = activity.rework() || (row.has(Column.REWORK) && Spelling.isYes(row.text(Column.REWORK)));
        String number = row.text(Column.OPERATION);
        String step = !number.isEmpty() ? number : row.has(Column.OPERATION_NAME) ? activity.key() : machine;
        return new Booking(
                first == null ? 0 : first,
                step,
                activity.name(),
                machine,
                isSetup ? 0 : hours,
                isSetup ? hours + setup : setup,
                quantity(row, Column.DONE_QUANTITY),
                rework);
    }

    /** The night shift ends on the day after its date. */
    private @Nullable Long end(TableRow row, @Nullable Long start) {
        Long end = moment(row, Column.END);
        if (start != null
                && end != null
                && end < start
                && !row.has(Column.END_DATE)
                && Times.isClock(row.text(Column.END))) {
            return end + DAY;
        }
        return end;
    }

    private double hours(TableRow row, Column column) {
        double hours =
                row.text(column).isEmpty() ? 0 : Values.peek(reading.times().hours(row, column, 1), 0);
        if (hours < 0) {
            reading.notes().fault(row.slot(column).place(), "must be at least 0, but is " + row.text(column));
        }
        return Math.max(0, hours);
    }

    /** A booking that is taken back is negative. */
    private double quantity(TableRow row, Column column) {
        return row.text(column).isEmpty() ? 0 : Values.peek(reading.values().number(row.slot(column)), 0);
    }

    private @Nullable Long moment(TableRow row, Column column) {
        Slot slot = row.slot(column);
        Cell cell = slot.cell();
        if (cell == null || reading.values().isBroken(slot)) {
            return null;
        }
        Slot date = row.slot(column == Column.END && row.has(Column.END_DATE) ? Column.END_DATE : Column.START_DATE);
        boolean apart =
                date.isFilled() && !Dates.isDate(Dates.moment(cell.text()).date());
        String text = apart ? date.text() + " " + cell.text() : cell.text();
        Dates.Moment moment = Dates.moment(text);
        LocalDate day = days.computeIfAbsent(moment.date(), dates::read);
        if (day == null) {
            reading.notes().fault(slot.place(), "must be a date, with or without a time, but is " + Quoted.of(text));
            return null;
        }
        return day.toEpochDay() * DAY
                + moment.seconds()
                + (cell.kind() == Cell.Kind.DATE ? Math.round(cell.number() * DAY) : 0);
    }

    private Map<String, Place> dateTexts() {
        Map<String, Place> texts = new LinkedHashMap<>();
        for (TableRow row : rows) {
            for (Column column : List.of(Column.START, Column.END, Column.START_DATE, Column.END_DATE)) {
                String text = row.text(column);
                if (!text.isEmpty()
                        && texts.size() < MOST_DATES
                        && !YEAR_FIRST.matcher(text).lookingAt()) {
                    texts.computeIfAbsent(
                            Dates.moment(text).date(), first -> row.slot(column).place());
                }
            }
        }
        return texts;
    }

    private Set<String> setupTypes() {
        if (!reading.tables().has(TableKind.LOG, Column.REPORT_TYPE)) {
            return Set.of();
        }
        List<String> types = rows.stream()
                .map(row -> row.text(Column.REPORT_TYPE))
                .filter(type -> !type.isEmpty())
                .distinct()
                .toList();
        List<String> suggested =
                types.stream().filter(SETUP_TYPE.asMatchPredicate()).sorted().toList();
        List<String> setups = reading.interview()
                .pick(
                        Subject.SETUP_REPORTS,
                        "Which of the log's report types are setups? The others count as running.",
                        Stream.concat(types.stream().limit(MOST_TYPES), suggested.stream())
                                .distinct()
                                .sorted()
                                .toList(),
                        suggested);
        if (!setups.isEmpty()) {
            reading.notes()
                    .assume("Reports of the type %s are taken as setups, and all others as running."
                            .formatted(Quoted.some(setups)));
        }
        return Set.copyOf(setups);
    }
}
