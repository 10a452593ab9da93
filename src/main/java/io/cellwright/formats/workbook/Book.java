package io.cellwright.formats.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** A workbook written table by table, with only a few rows in memory. Text is never written as a formula. */
final class Book implements AutoCloseable {

    private static final int MOST_ROWS = SpreadsheetVersion.EXCEL2007.getMaxRows();

    /** What XML cannot hold, and what would be mistaken for the escape that stands in for it. */
    private static final Pattern UNWRITABLE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private final SXSSFWorkbook workbook = new SXSSFWorkbook();
    private final Map<Style, CellStyle> styles = new EnumMap<>(Style.class);
    private final CellStyle guardedText = workbook.createCellStyle();
    private final CellStyle textHeader = headerStyle(HorizontalAlignment.LEFT);
    private final CellStyle numberHeader = headerStyle(HorizontalAlignment.CENTER);

    Book() {
        // POI's default is a form of Zip64 that streaming readers and older LibreOffice take for damage.
        workbook.setZip64Mode(Zip64Mode.AsNeeded);
        for (Style style : Style.values()) {
            CellStyle cellStyle = workbook.createCellStyle();
            cellStyle.setDataFormat(workbook.createDataFormat().getFormat(style.format()));
            cellStyle.setWrapText(style == Style.SENTENCE);
            styles.put(style, cellStyle);
        }
        // With a quote prefix, =1+1 stays text even when somebody edits the cell.
        guardedText.cloneStyleFrom(styles.get(Style.TEXT));
        guardedText.setQuotePrefixed(true);
        workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Cellwright");
    }

    /** Adds a sheet. Rows beyond what a sheet holds go on to another. */
    <T> void table(String name, List<Track<T>> columns, Stream<T> items) {
        Iterator<T> rest = items.iterator();
        int part = 1;
        do {
            Sheet sheet = sheet(part == 1 ? name : name + " " + part, columns);
            int number = 1;
            while (rest.hasNext() && number < MOST_ROWS) {
                T item = rest.next();
                Row row = sheet.createRow(number++);
                for (int c = 0; c < columns.size(); c++) {
                    fill(row, c, columns.get(c).content().apply(item));
                }
            }
            sheet.setAutoFilter(new CellRangeAddress(0, number - 1, 0, columns.size() - 1));
            part++;
        } while (rest.hasNext());
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    /** Deletes the temporary files that hold the rows. */
    @Override
    public void close() throws IOException {
        workbook.close();
    }

    private <T> Sheet sheet(String name, List<Track<T>> columns) {
        Sheet sheet = workbook.createSheet(name);
        Row header = sheet.createRow(0);
        for (int c = 0; c < columns.size(); c++) {
            Track<T> column = columns.get(c);
            Cell cell = header.createCell(c);
            cell.setCellValue(column.header());
            cell.setCellStyle(column.style().format().equals("@") ? textHeader : numberHeader);
            sheet.setColumnWidth(c, 256 * column.style().width(column.header()));
            // Rows typed in later keep their leading zeros too.
            sheet.setDefaultColumnStyle(c, styles.get(column.style()));
        }
        sheet.createFreezePane(0, 1);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
        return sheet;
    }

    private void fill(Row row, int column, Content content) {
        String text = content.text();
        Number number = content.number();
        if (text == null && number == null) {
            return;
        }
        Cell cell = row.createCell(column);
        cell.setCellStyle(text != null && text.matches("(?s)[-=+@].*") ? guardedText : styles.get(content.style()));
        if (number != null) {
            cell.setCellValue(number.doubleValue());
        } else {
            cell.setCellValue(UNWRITABLE
                    .matcher(text)
                    .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0))));
        }
    }

    private CellStyle headerStyle(HorizontalAlignment alignment) {
        Font bold = workbook.createFont();
        bold.setBold(true);
        CellStyle style = workbook.createCellStyle();
        style.setFont(bold);
        style.setAlignment(alignment);
        style.setFillForegroundColor(IndexedColors.GREY_25_PERCENT.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
