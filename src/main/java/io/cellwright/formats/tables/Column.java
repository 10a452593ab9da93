package io.cellwright.formats.tables;

import static io.cellwright.formats.tables.Measure.COUNT;
import static io.cellwright.formats.tables.Measure.MONEY;
import static io.cellwright.formats.tables.Measure.TEXT;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns and settings, each with the header that we write and the headers that we read. Those are patterns over a
 * heading's words run together; spaces part them into ranks, and the first rank found in a table wins.
 */
public enum Column {
    NAME("Name", TEXT, "(instance|shop|plant|scenario|project|plan)?name|title"),
    CELLS("Cells", COUNT, "HIGH?(number|no)?cells|cellcount"),
    MAX_CELL_SIZE("Max cell size", COUNT, "HIGH(cellsize|(number)?machinescell)|cellsizeHIGH?"),
    MIN_CELL_SIZE("Min cell size", COUNT, "LOW(cellsize|(number)?machinescell)|cellsizeLOW"),
    FREE_FIRST_PERIOD("Free first period", TEXT, "freefirstperiod|firstperiodfree"),
    PERIOD_LIST("Periods", TEXT, "periods"),
    DECIMAL_SEPARATOR("Decimal separator", TEXT, "decimal(separator|mark|sign|symbol)?"),
    DATE_ORDER("Date order", TEXT, "date(order|format)"),
    ENCODING("Encoding", TEXT, "encoding|codepage|charset"),
    BUDGET("Purchase budget", MONEY, "(purchase|investment|capex)?budget(period)?"),
    PERIOD(
            "Period",
            TEXT,
            "(planning|fiscal)?periode?(ID|name|label)? month|week|quarter|bucket|monat date|year|datum"),
    MACHINE(
            "Machine",
            TEXT,
            "(machine|maschine)(type|group)?ID (machine|maschine)(type|group)? (work|wk)(cent(er|re)|ctr)ID?"
                    + " (resource|workstation|wc|arbeitsplatz|arbpl|equipment|asset)ID?"
                    + " (machine|workcent(er|re)|resource)name|machine(1|a)|firstmachine id|code name"),
    CAPACITY_LOW(
            "Capacity low (h)",
            Measure.CAPACITY,
            "CAPACITY?(low|lower|minimum|pessimistic)|(low|lower|minimum|pessimistic)CAPACITY"),
    CAPACITY_HIGH("Capacity high (h)", Measure.CAPACITY, "CAPACITY?HIGH|HIGHCAPACITY"),
    CAPACITY(
            "Capacity likely (h)",
            Measure.CAPACITY,
            "CAPACITY?LIKELY|LIKELYCAPACITY CAPACITY(machine)? hours(period)?"),
    MAINTENANCE("Maintenance cost", Measure.UPKEEP, "(maintenance|maint|upkeep)COST?(machine)? (fixed|overhead)COST"),
    OPERATING(
            "Operating cost",
            MONEY,
            "(operating|operation|running|variable)COST?(h|hr|hour)? (hourly|machine|machinehour|hour)rate(h|hr|hour)?"
                    + "|hourlyCOST|COST(h|hr|hour) rate"),
    RELOCATION("Relocation cost", MONEY, "(relocation|relocate)COST?(move|machine)? (move|moving)COST"),
    PURCHASE_COST(
            "Purchase cost", MONEY, "(purchase|acquisition|investment|buying)COST(machine)? price|investment|purchase"),
    PURCHASE_LIMIT("Purchase limit", COUNT, "(purchase|buy|buying)(limit|HIGH)(period)?|HIGH(purchases?|buy|bought)"),
    OWNED(
            "Owned",
            COUNT,
            "(machines|number|qty|quantity)?owned(today)? (number|no)machines|installed|onhand count|qty|quantity"),
    PART(
            "Part",
            TEXT,
            "partID part (item|material|product|article|artikel|teil|sku)ID item|article|artikel|sku|matnr product material (part|item|product)name id|code name"),
    BATCH_SIZE(
            "Batch size",
            COUNT,
            "(transfer|transport|move)(batch|lot)(size|qty|quantity)? batch(size|qty|quantity) lot(size|qty|quantity) batch"),
    MOVE_COST(
            "Move cost",
            MONEY,
            "(intercell)?(move|moving|transport|transfer|(material)?handling)COST(batch)?|COST(batch)?move"),
    SUBCONTRACT_COST(
            "Subcontract cost",
            MONEY,
            "(subcontract(ing|or)?|subcon|outsourc(e|ing))COST?(unit|piece|pc|part)? (buy|buyin|external)COST(unit|piece|pc)?"),
    OPERATION(
            "Operation",
            COUNT,
            "(operation|oper|op)(ID|seq|sequence) operation|oper|op|vorgang (step|seq|sequence)ID? activity"),
    OPERATION_NAME(
            "Operation name",
            TEXT,
            "(operation|oper|op|step)(name|description|desc|text|shorttext) description|name|shorttext operation|activity|process"),
    TIME(
            "Hours per unit",
            Measure.TIME,
            "|hoursunit|(run|cycle|processing|process|machine|machining|operation|op)(time)? (standard|std)?(run|unit)?time|duration|standard|std"),
    TIME_UNIT("Time unit", TEXT, "(run)?time(unit|uom)s? unit|uom"),
    BASE_QUANTITY("Base quantity", COUNT, "base(qty|quantity)"),
    OPTION("Option", COUNT, "optionID?"),
    LOW("Low", COUNT, "DEMAND?LOW|LOWDEMAND"),
    HIGH("High", COUNT, "DEMAND?HIGH|HIGHDEMAND"),
    QUANTITY("Demand", COUNT, "(demand|forecast)(qty|quantity)?|demandforecast DEMAND units|pieces|pcs"),
    CELL("Cell", COUNT, "(cell|zelle)ID?"),
    MACHINE_COUNT("Count", COUNT, "(machine)?count|qty|quantity|(number|no)machines number|machines|anzahl"),
    PINNED("Pinned", TEXT, "pinned|fixed|locked|immovable"),
    OTHER_MACHINE(
            "Other machine",
            TEXT,
            "(other|second)(machine|workcent(er|re)|resource)|machine(2|b)|(keep)?apartfrom|notwith"),
    RULE("Rule", TEXT, "rule(type)?");

    private final String label;
    private final Measure measure;

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of immutable patterns.
    private final List<Pattern> ranks;

    Column(String label, Measure measure, String headers) {
        this.label = label;
        this.measure = measure;
        this.ranks = Stream.of(headers.replace("ID", "(id|no|nr|num|number|nummer|code)")
                        .replace("LOW", "(low|lower|min|minimum|pessimistic)")
                        .replace("HIGH", "(high|upper|max|maximum|optimistic)")
                        .replace("LIKELY", "((most)?likely|normal|nominal|expected|typical)")
                        .replace("COST", "(costs?|price|rate)")
                        .replace("CAPACITY", "((available)?capacity|cap|available|availability|kapazitat)")
                        .replace("DEMAND", "(demand|forecast|qty|quantity|volume|menge|bedarf)")
                        .split(" ", -1))
                .map(Pattern::compile)
                .toList();
    }

    public String label() {
        return label;
    }

    Measure measure() {
        return measure;
    }

    /** How well a heading names this column: 0 is best, and −1 not at all. */
    int rank(Heading heading) {
        String whole = heading.phrase();
        String bare = heading.phraseWithout(measure);
        if (whole.isEmpty() || (measure == Measure.TIME && !heading.mayBeTime())) {
            return -1;
        }
        for (int rank = 0; rank < ranks.size(); rank++) {
            if (ranks.get(rank).matcher(whole).matches()
                    || ranks.get(rank).matcher(bare).matches()) {
                return rank;
            }
        }
        return -1;
    }
}
