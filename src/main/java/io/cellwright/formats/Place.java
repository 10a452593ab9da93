package io.cellwright.formats;

import org.jspecify.annotations.Nullable;

/**
 * A spot in a workbook or a CSV file.
 *
 * @param sheet the sheet's name, or the file's
 * @param row numbered from 1, as a spreadsheet shows it
 * @param column the column's header, as the file spells it
 * @param cell the spreadsheet address, such as C7
 */
public record Place(
        String sheet,
        @Nullable Integer row,
        @Nullable String column,
        @Nullable String cell) {

    public static Place of(String sheet) {
        return new Place(sheet, null, null, null);
    }

    public String describe() {
        return sheet + (row == null ? "" : ", row " + row) + (column == null ? "" : ", column " + Quoted.of(column));
    }
}
