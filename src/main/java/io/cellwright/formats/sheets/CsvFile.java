package io.cellwright.formats.sheets;

import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Place;
import io.cellwright.formats.Upload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads text with commas, semicolons, tabs or bars between its fields. */
public final class CsvFile {

    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int SAMPLE = 30_000;
    private static final int EMPTY_FIELDS_PER_CELL = 4;
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\t|])\"?[,;\t ]*(?=[\r\n])");

    private final Upload file;
    private final String text;

    public CsvFile(Upload file, Charset charset) {
        this.file = file;
        String decoded = new String(file.bytes(), charset);
        this.text = decoded.startsWith("\uFEFF") ? decoded.substring(1) : decoded;
    }

    /**
     * Counting separators goes wrong on titles and decimal commas, so each one is tried on the start of the file.
     *
     * @param sense how much of a known header a sheet has; the separator that gives most is the file's
     */
    public Sheet read(ToIntFunction<Sheet> sense, CellBudget budget) {
        Matcher declared = DECLARED.matcher(text);
        if (declared.lookingAt()) {
            return read(text.substring(declared.end()), declared.group(1).charAt(0), budget);
        }
        List<Character> present = SEPARATORS.stream()
                .filter(separator -> text.indexOf(separator) >= 0)
                .toList();
        char best = present.isEmpty() ? ',' : present.get(0);
        long most = -1;
        for (int i = 0; present.size() > 1 && i < present.size(); i++) {
            Sheet sample = sample(present.get(i));
            long score = (long) sense.applyAsInt(sample) * SAMPLE
                    + sample.rows().stream().filter(row -> row.width() > 1).count();
            if (score > most) {
                most = score;
                best = present.get(i);
            }
        }
        return read(text, best, budget);
    }

    private Sheet sample(char separator) {
        List<Row> rows = new ArrayList<>();
        parse(
                text.substring(0, Math.min(text.length(), SAMPLE)),
                format(separator).setLenientEof(true),
                rows::add);
        return new Sheet(file.name(), file.titles(), separator, rows);
    }

    private Sheet read(String content, char separator, CellBudget budget) {
        long fields = content.chars()
                .filter(c -> c == separator || c == '\n' || c == '\r')
                .count();
        if (fields > (long) EMPTY_FIELDS_PER_CELL * budget.maxCells()) {
            throw InvalidInputException.tooLarge(
                    Place.of(file.name()),
                    "the file has more than " + (long) EMPTY_FIELDS_PER_CELL * budget.maxCells() + " fields");
        }
        List<Row> rows = new ArrayList<>();
        parse(content, format(separator), row -> {
            budget.addCells(row.cells().size(), file.name());
            rows.add(row);
        });
        return new Sheet(file.name(), file.titles(), separator, rows);
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }

    private void parse(String content, CSVFormat.Builder format, Consumer<Row> rows) {
        int number = 0;
        try (CSVParser parser = CSVParser.parse(content, format.get())) {
            for (CSVRecord line : parser) {
                List<Cell> cells = cells(line, ++number);
                if (!cells.isEmpty()) {
                    rows.accept(new Row(number, cells, line.size()));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw InvalidInputException.malformed(
                    Place.of(file.name(), number + 1), "a double quote is opened here and never closed");
        }
    }

    private List<Cell> cells(CSVRecord line, int number) {
        List<Cell> cells = new ArrayList<>();
        for (int column = 0; column < line.size(); column++) {
            if (line.get(column).length() > Cell.LONGEST || column > SAMPLE) {
                throw InvalidInputException.tooLarge(
                        Place.of(file.name(), number), "the row is longer than a spreadsheet can hold");
            }
            Cell cell = Cell.text(column, line.get(column));
            if (cell != null) {
                cells.add(cell);
            }
        }
        return cells;
    }
}
