package io.cellwright.formats.files;

import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import io.cellwright.formats.Upload;
import io.cellwright.formats.json.InstanceReader;
import io.cellwright.formats.sheets.XlsxFile;
import io.cellwright.formats.tables.TableImport;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads an instance from a JSON file, a workbook, or tables in several files. What is wrong with it comes as an
 * {@link InvalidInputException} with every fault.
 */
public final class InstanceFiles {

    private static final int MOST_FILES = 50;
    private static final String TABLE_FILE = "(?i)[^.~].*\\.(csv|tsv|txt|xlsx|xlsm)";

    private InstanceFiles() {}

    /** Of a folder, the CSV files and workbooks are read; hidden files and the lock files of spreadsheets are not. */
    public static ImportedInstance read(Path path, InputLimits limits) throws IOException {
        List<Path> paths = Files.isDirectory(path) ? tableFiles(path) : List.of(path);
        if (paths.isEmpty()) {
            throw InvalidInputException.malformed(null, "the folder holds no CSV file and no xlsx workbook");
        }
        List<Upload> files = new ArrayList<>();
        long size = 0;
        for (Path file : paths) {
            try (InputStream content = Files.newInputStream(file)) {
                byte[] bytes = content.readNBytes((int) Math.min(Integer.MAX_VALUE, limits.maxBodyBytes() - size + 1));
                size += bytes.length;
                limits.checkSize(size);
                files.add(new Upload(file.toString(), bytes));
            }
        }
        return read(files, limits);
    }

    /** The content decides the format, since names and media types are often wrong. */
    public static ImportedInstance read(List<Upload> files, InputLimits limits) {
        limits.checkSize(files.stream().mapToLong(file -> file.bytes().length).sum());
        if (files.isEmpty()) {
            throw InvalidInputException.malformed(
                    null, "no file was sent; send a workbook, or the tables as CSV files");
        }
        if (files.size() > MOST_FILES) {
            throw InvalidInputException.tooLarge(null, "there are more than " + MOST_FILES + " files");
        }
        Upload first = files.get(0);
        if (files.size() > 1 || XlsxFile.isWorkbook(first) || first.name().matches("(?i).*\\.[ct]sv")) {
            return TableImport.read(files, limits);
        }
        if (first.name().matches("(?i).*\\.(xls[xmb]?|ods)")) {
            throw InvalidInputException.malformed(
                    Place.of(first.name()),
                    first.bytes().length == 0 ? "the file is empty" : "the file is no xlsx workbook");
        }
        return ImportedInstance.of(InstanceReader.read(first.bytes(), limits), List.of());
    }

    private static List<Path> tableFiles(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(
                            file -> file.getFileName().toString().matches(TABLE_FILE) && Files.isRegularFile(file))
                    .sorted()
                    .limit(MOST_FILES + 1)
                    .toList();
        }
    }
}
