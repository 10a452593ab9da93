package io.cellwright.formats.sheets;

import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Streams the rows of a workbook's sheets. A formula counts by the result that was saved with it. */
final class Worksheets {

    private static final String NOT_CALCULATED =
            "the formula has no saved result; open the workbook in a spreadsheet program, recalculate and save it";

    private final List<String> sharedStrings;
    private final NumberFormats formats;
    private final boolean uncalculated;
    private final CellBudget budget;

    /** Libraries that cannot calculate mark the workbook as uncalculated, and save 0 as each formula's result. */
    Worksheets(List<String> sharedStrings, NumberFormats formats, boolean uncalculated, CellBudget budget) {
        this.sharedStrings = sharedStrings;
        this.formats = formats;
        this.uncalculated = uncalculated;
        this.budget = budget;
    }

    List<Row> rows(Xml xml, String sheet) throws XMLStreamException {
        List<Row> rows = new ArrayList<>();
        RepeatedCells pool = new RepeatedCells(budget, sheet);
        int number = 0;
        while (xml.find("row", "sheetData")) {
            String stated = xml.attribute("r");
            number = stated.isEmpty() ? number + 1 : Integer.parseInt(stated);
            List<Cell> cells = new ArrayList<>();
            int column = -1;
            while (xml.find("c", "row")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : new CellAddress(address).getColumn();
                checkBounds(sheet, number, column);
                Cell cell = cell(xml, column);
                if (cell != null) {
                    budget.addShared(cell.text(), sheet);
                    cells.add(pool.share(cell));
                }
            }
            if (!cells.isEmpty()) {
                cells.sort(Comparator.comparingInt(Cell::column));
                rows.add(new Row(number, cells, 0));
            }
        }
        return rows;
    }

    /** The merged cells, which a sheet lists after its rows. */
    List<Sheet.Merge> merges(Xml xml, String sheet) throws XMLStreamException {
        List<Sheet.Merge> merges = new ArrayList<>();
        while (xml.find("mergeCell", "worksheet")) {
            CellRangeAddress range = CellRangeAddress.valueOf(xml.attribute("ref"));
            budget.addDistinct(sheet);
            merges.add(new Sheet.Merge(
                    range.getFirstRow() + 1, range.getLastRow() + 1, range.getFirstColumn(), range.getLastColumn()));
        }
        return merges;
    }

    /** Strict Open XML writes dates and times as ISO text. A time alone has no date, or the day before the first. */
    private static Cell isoCell(int column, String value) {
        String date = value.matches("\\d{4}-.*") ? value.replaceFirst("T.*", "") : "";
        String time = value.substring(date.length()).replaceAll("[TZ]", "");
        if (date.isEmpty() || date.startsWith("1899-")) {
            return new Cell(column, Cell.Kind.TEXT, time, 0);
        }
        return new Cell(
                column,
                Cell.Kind.DATE,
                date,
                time.isEmpty() ? 0 : LocalTime.parse(time).toSecondOfDay() / 86_400.0);
    }

    private static void checkBounds(String sheet, int row, int column) {
        if (row < 1 || row > Sheet.MOST_ROWS || column < 0 || column >= Sheet.MOST_COLUMNS) {
            throw InvalidInputException.tooLarge(Place.of(sheet), "the sheet is larger than a spreadsheet can be");
        }
    }

    private @Nullable Cell cell(Xml xml, int column) throws XMLStreamException {
        String type = xml.attribute("t");
        int style = Integer.parseInt("0" + xml.attribute("s"));
        boolean formula = false;
        String value = null;
        for (String name = xml.next("c"); name != null; name = xml.next("c")) {
            switch (name) {
                case "f" -> formula = true;
                case "v" -> value = xml.text();
                case "is" -> value = xml.richText("is");
                default -> {}
            }
        }
        if (value == null || (value.isEmpty() && !type.equals("str"))) {
            return formula ? new Cell(column, Cell.Kind.BROKEN, NOT_CALCULATED, 0) : null;
        }
        if (formula && uncalculated && value.equals("0")) {
            return new Cell(column, Cell.Kind.BROKEN, NOT_CALCULATED, 0);
        }
        return switch (type) {
            case "s" -> shared(column, Integer.parseInt(value.strip()));
            case "str", "inlineStr" -> Cell.text(column, value);
            case "b" -> Cell.text(column, value.equals("0") || value.equals("false") ? "FALSE" : "TRUE");
            case "d" -> isoCell(column, value);
            case "e" -> new Cell(column, Cell.Kind.BROKEN, "the cell shows the error " + Quoted.printable(value), 0);
            default -> formats.cell(column, Double.parseDouble(value), style);
        };
    }

    private @Nullable Cell shared(int column, int index) {
        String text = sharedStrings.get(index);
        return text.isEmpty() ? null : new Cell(column, Cell.Kind.TEXT, text, 0);
    }
}
