package io.cellwright.formats.tables;

import io.cellwright.formats.Faults;
import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.Unicode;
import io.cellwright.formats.Upload;
import io.cellwright.formats.json.InstanceReader;
import io.cellwright.formats.json.JsonInput;
import io.cellwright.formats.sheets.CellBudget;
import io.cellwright.formats.sheets.CodePages;
import io.cellwright.formats.sheets.CsvFile;
import io.cellwright.formats.sheets.Sheet;
import io.cellwright.formats.sheets.XlsxFile;
import io.cellwright.model.Instance;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads an instance from workbooks and CSV files. */
public final class TableImport {

    private static final String REMEDY = "save it as UTF-8, or name its encoding in a row \"Encoding\" in Settings";

    private final List<Upload> files;
    private final InputLimits limits;
    private final List<Upload> inCodePage;

    private TableImport(List<Upload> files, InputLimits limits) {
        this.files = files;
        this.limits = limits;
        this.inCodePage = files.stream()
                .filter(file -> !XlsxFile.isWorkbook(file) && CodePages.unicode(file) == null)
                .toList();
    }

    /** Throws an {@link io.cellwright.formats.InvalidInputException} with every fault of the tables. */
    public static ImportedInstance read(List<Upload> files, InputLimits limits) {
        return new TableImport(files, limits).read();
    }

    private ImportedInstance read() {
        Faults faults = new Faults(limits);
        Notes notes = new Notes(faults);
        Charset codePage = inCodePage.isEmpty() ? StandardCharsets.UTF_8 : codePage(notes);
        JsonInput input = new JsonInput(
                new InstanceTree(TableSearch.assign(sheets(codePage), notes), limits, notes).build(), limits, faults);
        Instance instance = InstanceReader.read(input.root());
        input.finish();
        return ImportedInstance.of(instance, notes.warnings());
    }

    /** The setting that names the code page is plain ASCII, so a first reading in any of them finds it. */
    private Charset codePage(Notes notes) {
        Notes unheard = new Notes(new Faults(limits));
        Sheet settings =
                TableSearch.assign(sheets(StandardCharsets.ISO_8859_1), unheard).get(TableKind.SETTINGS);
        Slot setting = new Settings(settings, unheard).slot(Column.ENCODING);
        Charset charset = setting.isFilled() ? declared(setting) : CodePages.guess(inCodePage);
        for (Upload file : inCodePage) {
            if (charset == null || Unicode.firstInvalidLine(file.bytes(), charset) > 0) {
                throw InvalidInputException.malformed(
                        Place.of(file.name(), Unicode.firstInvalidLine(file.bytes(), StandardCharsets.UTF_8)),
                        "the file is not UTF-8, and its encoding is %s; %s"
                                .formatted(setting.isFilled() ? "not " + charset : "not recognised", REMEDY));
            }
            if (!setting.isFilled()) {
                notes.assume(
                        Place.of(file.name()),
                        "encoding",
                        "the file is not UTF-8 and is read as %s, which gives %s; if that is wrong, %s"
                                .formatted(charset, Quoted.of(CodePages.specimen(file, charset)), REMEDY));
            }
        }
        return Objects.requireNonNull(charset);
    }

    private static Charset declared(Slot setting) {
        try {
            return Charset.forName(setting.text().replaceFirst("^(?=\\d)", "cp"));
        } catch (IllegalArgumentException unknown) {
            throw InvalidInputException.malformed(
                    setting.place(),
                    "unknown encoding " + Quoted.of(setting.text()) + "; give one such as windows-1250");
        }
    }

    private List<Sheet> sheets(Charset codePage) {
        CellBudget budget = new CellBudget(limits);
        List<Sheet> sheets = new ArrayList<>();
        for (Upload file : files) {
            if (XlsxFile.isWorkbook(file)) {
                sheets.addAll(new XlsxFile(file, budget).read(files.size() == 1));
            } else {
                Charset charset = Objects.requireNonNullElse(CodePages.unicode(file), codePage);
                sheets.add(new CsvFile(file, charset).read(TableSearch::sense, budget));
            }
        }
        return sheets;
    }
}
