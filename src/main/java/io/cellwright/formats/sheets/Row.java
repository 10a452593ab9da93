package io.cellwright.formats.sheets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row with at least one filled cell.
 *
 * @param number from 1, as a spreadsheet shows it
 * @param width the fields of a CSV line, the empty ones included; 0 in a workbook
 */
public record Row(int number, List<Cell> cells, int width) {

    public Row {
        cells = List.copyOf(cells);
    }

    public @Nullable Cell at(int column) {
        if (column < cells.size() && cells.get(column).column() == column) {
            return cells.get(column);
        }
        for (Cell cell : cells) {
            if (cell.column() == column) {
                return cell;
            }
        }
        return null;
    }

    public List<String> texts() {
        return cells.stream().map(Cell::text).toList();
    }
}
