package io.cellwright.formats.tables;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Cell;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns cells into the values of the tree. What cannot be read is reported here, and what is out of range later. */
final class Values {

    private static final Pattern YES = Pattern.compile("(?iu)yes|y|true|1|x|ja|j|wahr|oui|vrai|s[ií]|pinned|fixed|✓|✔");
    private static final Pattern NO = Pattern.compile("(?iu)no|n|false|0|-|nein|falsch|non|faux");
    private static final Pattern NOT_SUBCONTRACTED = Pattern.compile("(?i)[-–—]|n/?a|no|none");
    private static final Pattern NO_LIMIT = Pattern.compile("(?i)no limit|unlimited|∞");
    private static final Pattern ERROR = Pattern.compile("#[A-Z/0]+[!?]|#N/A|#NV|#{3,}");
    private static final Pattern NUMBERING =
            Pattern.compile("(?i)(?:operation|oper|op|step|cell|zelle|c)[ .#_-]*(\\d.*)");

    private final DecimalMarks marks;
    private final Notes notes;
    private String currency = "";

    Values(DecimalMarks marks, Notes notes) {
        this.marks = marks;
        this.notes = notes;
    }

    Node text(Slot slot) {
        if (!slot.isFilled()) {
            return slot.nothing();
        }
        return isBroken(slot) ? Node.Nothing.REPORTED : slot.holding(new Node.Text(slot.text()));
    }

    Node flag(Slot slot) {
        if (!slot.isFilled() || isBroken(slot)) {
            return slot.nothing();
        }
        boolean yes = YES.matcher(slot.text()).matches();
        return yes || NO.matcher(slot.text()).matches()
                ? slot.holding(new Node.Flag(yes))
                : notes.fault(slot.place(), "must be yes or no, but is " + Quoted.of(slot.text()));
    }

    Node number(Slot slot) {
        Pattern none = switch (slot.column()) {
            case SUBCONTRACT_COST -> NOT_SUBCONTRACTED;
            case PURCHASE_LIMIT, BUDGET -> NO_LIMIT;
            default -> null;
        };
        if (!slot.isFilled() || (none != null && none.matcher(slot.text()).matches())) {
            return slot.nothing();
        }
        Double value = amount(slot, true);
        return value == null ? Node.Nothing.REPORTED : slot.holding(new Node.Decimal(value));
    }

    /** A cell or an operation by its number, which may be written as "Cell 2" or "OP0010". Null after a fault. */
    @Nullable
    Double position(Slot slot) {
        if (!slot.isFilled()) {
            reportEmpty(slot);
            return null;
        }
        Matcher numbering = NUMBERING.matcher(slot.text());
        return amount(numbering.matches() ? slot.with(Cell.text(0, numbering.group(1))) : slot, true);
    }

    /** The number in a filled slot, without regard to its unit. Null after a fault. */
    @Nullable
    Double amount(Slot slot, boolean mayBeThousands) {
        Cell cell = Objects.requireNonNull(slot.cell());
        if (isBroken(slot)) {
            return null;
        }
        if (cell.kind() == Cell.Kind.DATE) {
            notes.fault(
                    slot.place(),
                    "must be a number, but the spreadsheet has made it the date " + cell.text()
                            + "; format the cell as a number and type it again");
            return null;
        }
        Double value = cell.kind() == Cell.Kind.NUMBER ? Double.valueOf(cell.number()) : written(slot, mayBeThousands);
        // A formula such as =3000*1.1 misses its whole result in the last digit.
        boolean nearlyWhole = value != null
                && slot.column().measure() == Measure.COUNT
                && Math.abs(value - Math.rint(value)) <= 1e-13 * Math.abs(value);
        return value != null && nearlyWhole ? Double.valueOf(Math.rint(value)) : value;
    }

    void reportEmpty(Slot slot) {
        if (!slot.reported()) {
            notes.fault(slot.place(), "is empty, but a value is required");
        }
    }

    /** Reports a cell that holds an error in place of a value. */
    boolean isBroken(Slot slot) {
        Cell cell = slot.cell();
        if (cell != null && cell.kind() == Cell.Kind.BROKEN) {
            notes.fault(slot.place(), cell.text());
            return true;
        }
        return false;
    }

    private @Nullable Double written(Slot slot, boolean mayBeThousands) {
        Numeral number = Numeral.parse(slot.text());
        if (number == null || !fits(number, slot)) {
            String text = Quoted.of(slot.text());
            notes.fault(
                    slot.place(),
                    ERROR.matcher(slot.text()).matches()
                            ? "the cell shows the error " + text
                            : number != null
                                    ? "the unit of " + text + " does not fit this column"
                                    : slot.text().startsWith("=")
                                            ? text + " is the text of a formula; export its result"
                                            : "must be a number, but is " + text);
            return null;
        }
        if (currency.isEmpty()) {
            currency = number.currency();
        } else if (!number.currency().isEmpty() && !number.currency().equals(currency)) {
            notes.assume(
                    slot.place(),
                    "currency",
                    "amounts in %s and in %s are read as one currency; nothing is converted"
                            .formatted(currency, number.currency()));
        }
        return marks.value(number, slot, mayBeThousands);
    }

    private static boolean fits(Numeral number, Slot slot) {
        Measure measure = slot.column().measure();
        Measure per = slot.column() == Column.SUBCONTRACT_COST ? Measure.COUNT : measure;
        boolean money = measure == Measure.MONEY || measure == Measure.UPKEEP;
        return (money || (number.currency().isEmpty() && !Unit.isRate(slot.text())))
                && number.units().stream()
                        .allMatch(word -> !Measure.SPANS.contains(word)
                                && (measure.isUnit(word)
                                        || per.isUnit(word)
                                        || (slot.column() == Column.OPERATING && Unit.named(word) == Unit.HOURS)));
    }
}
