package io.cellwright.formats.sheets;

import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.Room;
import io.cellwright.formats.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Streams a workbook. POI's object model would take a kilobyte a cell, and its reader refuses Strict Open XML. */
public final class XlsxFile {

    private static final int MOST_SHEETS = 200;

    static {
        // Newer JDKs allow 100,000 characters from entities in a part, and count each &amp; as one. Our parser and
        // POI's refuse a DTD, so no entity can expand. POI's can be reached only through system properties.
        System.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        System.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    }

    private final SourceFile file;
    private final CellBudget budget;

    public XlsxFile(SourceFile file, CellBudget budget) {
        this.file = file;
        this.budget = budget;
    }

    /** Whether the file is a spreadsheet program's own, readable or not, as against text. */
    public static boolean isWorkbook(SourceFile file) {
        return magic(file) == FileMagic.OOXML || magic(file) == FileMagic.OLE2;
    }

    /** Where the workbook is not {@code alone}, its sheets' names include the file's. */
    public List<Sheet> read(boolean alone) {
        if (magic(file) == FileMagic.OLE2) {
            throw unreadable("this is an old .xls workbook, or one with a password; save it as .xlsx without one");
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.bytes()))
                .get()) {
            ZipGuard.check(zip, file.name(), budget);
            return sheets(new WorkbookParts(zip, file.name()), alone);
        } catch (InvalidInputException | Room.Shortage e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Damage shows as any of a dozen unchecked exceptions.
            throw unreadable(
                    "the file is damaged, or is no ordinary xlsx workbook; save it as \"Excel Workbook (.xlsx)\"");
        }
    }

    private List<Sheet> sheets(WorkbookParts parts, boolean alone) throws IOException, XMLStreamException {
        boolean from1904 = false;
        boolean uncalculated = false;
        Map<String, String> titleByPart = new LinkedHashMap<>();
        try (InputStream part = parts.workbook()) {
            Xml xml = new Xml(part, file.name());
            for (String name = xml.next(""); name != null; name = xml.next("")) {
                from1904 |= name.equals("workbookPr") && xml.flag("date1904");
                uncalculated |= name.equals("calcPr") && xml.flag("fullCalcOnLoad");
                if (name.equals("sheet") && !xml.attribute("id").isEmpty()) {
                    list(titleByPart, parts.withId(xml.attribute("id")), xml.attribute("name"));
                }
            }
        }
        NumberFormats formats = new NumberFormats(from1904);
        try (InputStream part = parts.ofType("styles")) {
            if (part != null) {
                formats.read(new Xml(part, file.name()));
            }
        }
        Worksheets worksheets = new Worksheets(sharedStrings(parts), formats, uncalculated, budget);
        List<Sheet> sheets = new ArrayList<>();
        for (Map.Entry<String, String> listed : titleByPart.entrySet()) {
            try (InputStream part = parts.open(listed.getKey())) {
                String name = alone ? listed.getValue() : file.name() + "/" + listed.getValue();
                List<String> titles = new ArrayList<>(List.of(listed.getValue()));
                titles.addAll(alone ? List.of() : file.titles());
                Xml xml = new Xml(part, file.name());
                sheets.add(new Sheet(name, titles, null, worksheets.rows(xml, name), worksheets.merges(xml, name)));
            }
        }
        return sheets;
    }

    private void list(Map<String, String> titleByPart, String part, String title) {
        if (titleByPart.size() == MOST_SHEETS) {
            throw InvalidInputException.tooLarge(
                    Place.of(file.name()), "the workbook has more than " + MOST_SHEETS + " sheets");
        }
        if (titleByPart.put(part, Quoted.printable(title)) != null) {
            throw unreadable("the workbook is damaged: two sheets share their content");
        }
    }

    private List<String> sharedStrings(WorkbookParts parts) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        try (InputStream part = parts.ofType("sharedStrings")) {
            if (part == null) {
                return strings;
            }
            Xml xml = new Xml(part, file.name());
            while (xml.find("si", "sst")) {
                if (strings.size() == budget.maxDistinct()) {
                    throw InvalidInputException.tooLarge(
                            Place.of(file.name()), "the workbook holds more than " + strings.size() + " texts");
                }
                strings.add(Cell.tidy(xml.richText("si")));
            }
        }
        return strings;
    }

    private static FileMagic magic(SourceFile file) {
        return FileMagic.valueOf(Arrays.copyOf(file.bytes(), 64));
    }

    private InvalidInputException unreadable(String detail) {
        return InvalidInputException.malformed(Place.of(file.name()), detail);
    }
}
