package io.cellwright.formats.tables;

import io.cellwright.formats.Place;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * Where one value of a row belongs, and what stands there.
 *
 * @param heading null where the table has no such column
 * @param cell null where it is empty
 * @param reported whether the column's absence has been reported as a fault
 */
record Slot(
        Sheet sheet,
        Column column,
        @Nullable Heading heading,
        @Nullable Cell cell,
        Place place,
        boolean reported) {

    boolean isFilled() {
        return cell != null;
    }

    /** Text in a workbook is what somebody typed; in a CSV file it may be what a spreadsheet made of it. */
    boolean isAsTyped() {
        return cell != null && cell.kind() == Cell.Kind.TEXT && sheet.separator() == null;
    }

    /** The cell as an id or a name; empty for an empty cell. */
    String text() {
        return cell == null ? "" : Verbatim.restore(cell.text());
    }

    Node holding(Node value) {
        return new Node.Located(value, place);
    }

    /** What an empty slot gives. Whether that is a fault is for the validation to say. */
    Node nothing() {
        return reported ? Node.Nothing.REPORTED : holding(Node.Nothing.ABSENT);
    }

    Slot with(@Nullable Cell other) {
        return new Slot(sheet, column, heading, other, place, reported);
    }

    /** An empty slot in this row that names the period for which a value is wanted. */
    Slot lacking(String period) {
        Place wanted = new Place(place.sheet(), place.row(), column.label() + " " + period, -1);
        return new Slot(sheet, column, null, null, wanted, false);
    }

    /** This slot if it is filled, or else the other if that is filled or at least has a column. */
    Slot or(Slot other) {
        return isFilled() || (!other.isFilled() && heading != null) ? this : other;
    }
}
