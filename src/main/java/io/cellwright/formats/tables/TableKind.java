package io.cellwright.formats.tables;

import static io.cellwright.formats.tables.Column.BASE_QUANTITY;
import static io.cellwright.formats.tables.Column.BATCH_SIZE;
import static io.cellwright.formats.tables.Column.BUDGET;
import static io.cellwright.formats.tables.Column.CAPACITY;
import static io.cellwright.formats.tables.Column.CAPACITY_HIGH;
import static io.cellwright.formats.tables.Column.CAPACITY_LOW;
import static io.cellwright.formats.tables.Column.CELL;
import static io.cellwright.formats.tables.Column.HIGH;
import static io.cellwright.formats.tables.Column.LOW;
import static io.cellwright.formats.tables.Column.MACHINE;
import static io.cellwright.formats.tables.Column.OPERATION;
import static io.cellwright.formats.tables.Column.PART;
import static io.cellwright.formats.tables.Column.PERIOD;
import static io.cellwright.formats.tables.Column.PURCHASE_COST;
import static io.cellwright.formats.tables.Column.PURCHASE_LIMIT;
import static io.cellwright.formats.tables.Column.QUANTITY;
import static io.cellwright.formats.tables.Column.TIME;
import static io.cellwright.formats.tables.Column.TIME_UNIT;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables of an instance. A name that fits several, such as "part routings", belongs to the first. */
public enum TableKind {
    KEEP_APART("Keep apart", "keepapart|(floor)?rules"),
    ROUTINGS("Routings", "routings?|routes?|operations|arbeitsplane?"),
    DEMAND("Demand", "demands?|forecasts?|bedarf"),
    LAYOUT("Layout", "(initial|current|todays?)?layout"),
    PURCHASES("Purchases", "purchases|(machine|purchase)prices"),
    SETTINGS("Settings", "settings?|parameters|config(uration)?|general|einstellungen"),
    MACHINES("Machines", "machines?|workcent(er|re)s?|resources?|maschinen|equipment"),
    PARTS("Parts", "parts?|items?|materials?|products?|articles?|teile|artikel"),
    PERIODS("Periods", "periods");

    private final String label;
    private final Pattern names;

    TableKind(String label, String names) {
        this.label = label;
        this.names = Pattern.compile(names);
    }

    public String label() {
        return label;
    }

    public boolean isRequired() {
        return this == SETTINGS || this == MACHINES || this == PARTS || this == ROUTINGS || this == DEMAND;
    }

    /** The columns without which the table cannot be read. A row is about what the first one names. */
    List<Column> required() {
        return switch (this) {
            case SETTINGS -> List.of(Column.CELLS, Column.MAX_CELL_SIZE);
            case PERIODS -> List.of(PERIOD);
            case MACHINES -> List.of(MACHINE, Column.MAINTENANCE, Column.OPERATING, Column.RELOCATION);
            case PURCHASES -> List.of(MACHINE, PERIOD);
            case PARTS -> List.of(PART, BATCH_SIZE, Column.MOVE_COST);
            case ROUTINGS -> List.of(PART, OPERATION, MACHINE, TIME);
            case DEMAND -> List.of(PART);
            case LAYOUT -> List.of(MACHINE, CELL);
            case KEEP_APART -> List.of(MACHINE, Column.OTHER_MACHINE);
        };
    }

    List<Column> columns() {
        List<Column> optional = switch (this) {
            case SETTINGS ->
                List.of(
                        Column.NAME,
                        Column.MIN_CELL_SIZE,
                        Column.FREE_FIRST_PERIOD,
                        Column.PERIOD_LIST,
                        BUDGET,
                        Column.DECIMAL_SEPARATOR,
                        Column.DATE_ORDER,
                        TIME_UNIT,
                        Column.ENCODING);
            case PERIODS -> List.of(BUDGET);
            case MACHINES ->
                List.of(CAPACITY_LOW, CAPACITY_HIGH, CAPACITY, PURCHASE_COST, PURCHASE_LIMIT, Column.OWNED);
            case PURCHASES -> List.of(PURCHASE_COST, PURCHASE_LIMIT);
            case PARTS -> List.of(Column.SUBCONTRACT_COST);
            case ROUTINGS -> List.of(Column.OPERATION_NAME, TIME_UNIT, BASE_QUANTITY, Column.OPTION);
            case DEMAND -> List.of(PERIOD, LOW, HIGH, QUANTITY);
            case LAYOUT -> List.of(Column.MACHINE_COUNT, Column.PINNED);
            case KEEP_APART -> List.of(Column.RULE);
        };
        return Stream.concat(required().stream(), optional.stream()).toList();
    }

    /** The columns that may come once for each period, with the period in the header. */
    List<Column> byPeriod() {
        return switch (this) {
            case SETTINGS -> List.of(BUDGET);
            case MACHINES -> List.of(PURCHASE_COST, PURCHASE_LIMIT);
            case DEMAND -> List.of(LOW, HIGH, QUANTITY);
            default -> List.of();
        };
    }

    boolean isNamed(String title) {
        return names.matcher(Heading.phrase(title)).matches();
    }

    /** Spreadsheets save a sheet as CSV under the workbook's name followed by the sheet's. */
    boolean ends(String title) {
        return Heading.phrase(title).matches(".*(" + names.pattern() + ")");
    }

    boolean isMentionedIn(String title) {
        return names.matcher(Heading.phrase(title)).find();
    }
}
