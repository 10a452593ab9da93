package io.cellwright.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.cellwright.formats.Fault;
import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Upload;
import io.cellwright.formats.Warning;
import io.cellwright.model.Instance;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** A tiny shop as CSV files, which a test changes one at a time. */
final class CsvShop {

    private final Map<String, String> texts = new LinkedHashMap<>();
    private Charset charset = StandardCharsets.UTF_8;

    CsvShop() {
        with("settings", "Setting,Value\nCells,2\nMax cell size,3\n");
        with("machines", """
                Machine,Capacity,Maintenance cost,Operating cost,Relocation cost,Purchase cost
                Fräse,2000,500,12.5,400,18800
                Saw,1800,300,8,200,9000
                """);
        with("parts", "Part,Batch size,Move cost,Subcontract cost\n007,100,27,200\nP2,150,12,\n");
        with("routings", """
                Part,Operation,Machine,Hours
                007,10,Fräse,0.12
                007,10,Saw,0.25
                007,20,Saw,1.125
                P2,10,Fräse,0.5
                """);
        with("demand", """
                Part,Period,Low,High
                007,2027-01,1200,1500
                007,2027-02,900,900
                P2,2027-01,0,0
                P2,2027-02,40,60
                """);
    }

    static Instance clean() {
        return new CsvShop().instance();
    }

    CsvShop with(String table, String text) {
        texts.put(table, text);
        return this;
    }

    CsvShop without(String table) {
        texts.remove(table);
        return this;
    }

    CsvShop replace(String table, String from, String to) {
        assertThat(texts.get(table)).contains(from);
        return with(table, texts.get(table).replace(from, to));
    }

    CsvShop rename(String table, String name) {
        return with(name, texts.remove(table));
    }

    CsvShop setting(String name, String value) {
        return with("settings", texts.get("settings") + name + "," + value + "\n");
    }

    CsvShop each(UnaryOperator<String> change) {
        texts.replaceAll((table, text) -> change.apply(text));
        return this;
    }

    CsvShop in(String encoding) {
        charset = Charset.forName(encoding);
        return this;
    }

    Instance instance() {
        try {
            return read().instance();
        } catch (InvalidInputException refusal) {
            throw new AssertionError(refusal.faults().toString(), refusal);
        }
    }

    List<String> warnings() {
        return read().warnings().stream().map(Warning::describe).toList();
    }

    List<String> faults() {
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, this::read);
        return refusal == null
                ? List.of()
                : refusal.faults().stream().map(Fault::describe).toList();
    }

    private ImportedInstance read() {
        List<Upload> files = new ArrayList<>();
        texts.forEach((table, text) -> files.add(new Upload(table + ".csv", text.getBytes(charset))));
        return TableImport.read(files, InputLimits.DEFAULTS);
    }
}
