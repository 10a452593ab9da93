package io.cellwright.formats.tables;

import io.cellwright.formats.Faults;
import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.InputLimits;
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

    /** The setting that names the code page is plain ASCII, so a first reading with a guess finds it. */
    private Charset codePage(Notes notes) {
        Charset guess = CodePages.guess(inCodePage);
        Notes unheard = new Notes(new Faults(limits));
        Slot setting = new Settings(TableSearch.assign(sheets(guess), unheard).get(TableKind.SETTINGS), unheard)
                .slot(Column.ENCODING);
        if (setting.isFilled()) {
            return declared(setting, guess, notes);
        }
        for (Upload file : inCodePage) {
            notes.assume(
                    Place.of(file.name()),
                    "encoding",
                    ("the file is not UTF-8 and is read as %s, which gives %s; if that is wrong, save it as UTF-8,"
                                    + " or add a row \"Encoding\" to Settings")
                            .formatted(guess, Quoted.of(CodePages.specimen(file, guess))));
        }
        return guess;
    }

    private Charset declared(Slot setting, Charset guess, Notes notes) {
        Charset charset;
        try {
            charset = Charset.forName(setting.text().replaceFirst("^(?=\\d)", "cp"));
        } catch (IllegalArgumentException unknown) {
            notes.fault(
                    setting.place(),
                    "unknown encoding " + Quoted.of(setting.text()) + "; give one such as windows-1250");
            return guess;
        }
        for (Upload file : inCodePage) {
            int line = Unicode.firstInvalidLine(file.bytes(), charset);
            if (line > 0) {
                notes.fault(
                        Place.of(file.name(), line),
                        "this line is not in " + charset + ", which Settings gives as the encoding");
            }
        }
        return charset;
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
