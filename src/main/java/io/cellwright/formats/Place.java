package io.cellwright.formats;

import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A spot in a workbook or a CSV file.
 *
 * @param sheet the sheet's name, or the file's
 * @param row numbered from 1, as a spreadsheet shows it
 * @param column the column's header, as the file spells it
 * @param columnIndex counted from 0; −1 where no one column is meant
 */
public record Place(
        String sheet, @Nullable Integer row, @Nullable String column, int columnIndex) {

    public static Place of(String sheet) {
        return new Place(sheet, null, null, -1);
    }

    public static Place of(String sheet, int row) {
        return new Place(sheet, row, null, -1);
    }

    /** The spreadsheet address, such as C7. */
    public @Nullable String cell() {
        return row == null || columnIndex < 0 ? null : CellReference.convertNumToColString(columnIndex) + row;
    }
}
