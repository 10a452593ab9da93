package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.json.Node;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads times as hours. A unit in the cell comes before the row's, that before the header's, and that before the settings'. */
final class Times {

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d+)?))?");
    private static final String UNITS = "hours, minutes or seconds";

    private final Values values;
    private final Notes notes;
    private final @Nullable Unit declared;

    Times(Settings settings, Values values, Notes notes) {
        this.values = values;
        this.notes = notes;
        this.declared = settings.choice(Column.TIME_UNIT, UNITS, Unit::named);
    }

    /** A capacity without a unit is in hours. */
    Node capacity(Slot slot) {
        return hours(slot, Objects.requireNonNullElse(headed(slot), Unit.HOURS), 1);
    }

    Node perPiece(Slot time, Slot unitOfRow, Slot baseQuantity) {
        Unit unit = headed(time);
        Unit stated = Unit.named(Heading.phrase(unitOfRow.text()));
        if (unitOfRow.isFilled() && stated == null && unit == null) {
            return notes.fault(unitOfRow.place(), "must be " + UNITS + ", but is " + Quoted.of(unitOfRow.text()));
        }
        Double pieces = baseQuantity.isFilled() ? values.amount(baseQuantity, true) : Double.valueOf(1);
        if (pieces == null) {
            return Node.Nothing.REPORTED;
        }
        if (!(pieces > 0 && Double.isFinite(pieces))) {
            return notes.fault(baseQuantity.place(), "must be above 0, but is " + Quoted.number(pieces));
        }
        return hours(time, stated != null ? stated : unit != null ? unit : declared, pieces);
    }

    private Node hours(Slot slot, @Nullable Unit ofColumn, double pieces) {
        if (!slot.isFilled()) {
            return slot.nothing();
        }
        Matcher clock = CLOCK.matcher(slot.text());
        if (clock.matches()) {
            return clock(slot, clock, ofColumn, pieces);
        }
        Numeral number = Numeral.parse(slot.text());
        Unit inCell = number == null ? null : new Heading(0, "", number.units()).unit();
        Unit unit = inCell == null ? ofColumn : inCell;
        // No one piece takes a thousand hours, so there the other numbers cannot settle 1,250.
        Double amount = values.amount(slot, unit != Unit.HOURS || slot.column() != Column.TIME);
        if (amount == null) {
            return Node.Nothing.REPORTED;
        }
        if (unit == null) {
            Place place = slot.place();
            return notes.faultOnce(
                    place,
                    "time unit",
                    "the unit of this column is not stated; add (h), (min) or (s) to its header, or a row \"Time unit\" to Settings");
        }
        return slot.holding(new Node.Decimal(unit.hours(amount, pieces)));
    }

    private Node clock(Slot slot, Matcher clock, @Nullable Unit unit, double pieces) {
        double leading = Integer.parseInt(clock.group(1)) * 60.0 + Integer.parseInt(clock.group(2));
        String seconds = clock.group(3);
        if (seconds != null) {
            double all = leading * 60 + Double.parseDouble(seconds.replace(',', '.'));
            return slot.holding(new Node.Decimal(Unit.SECONDS.hours(all, pieces)));
        }
        if (unit == Unit.HOURS) {
            return slot.holding(new Node.Decimal(Unit.MINUTES.hours(leading, pieces)));
        }
        return notes.fault(
                slot.place(),
                Quoted.of(slot.text())
                        + " is ambiguous: hours and minutes, or minutes and seconds. Write it as h:mm:ss");
    }

    private static @Nullable Unit headed(Slot slot) {
        Heading heading = slot.heading();
        return heading == null ? null : heading.unit();
    }
}
