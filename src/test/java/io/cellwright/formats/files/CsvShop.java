package io.cellwright.formats.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.cellwright.formats.Fault;
import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.Quoted;
import io.cellwright.formats.SourceFile;
import io.cellwright.formats.Warning;
import io.cellwright.formats.mapping.Mapping;
import io.cellwright.formats.mapping.MappingJson;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Part;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A tiny shop as CSV files, which a test changes one at a time. */
final class CsvShop {

    private final Map<String, String> texts = new LinkedHashMap<>();
    private Charset charset = StandardCharsets.UTF_8;
    private Mapping mapping = Mapping.NONE;

    CsvShop() {
        with("settings", "Setting,Value\nCells,2\nMax cell size,3\n");
        with("machines", """
                Machine,Capacity,Maintenance cost,Operating cost,Relocation cost,Purchase cost
                Fräse,700,500,12.5,400,18800
                Saw,650,300,8,200,9000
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

    /** No files at all. */
    static CsvShop empty() {
        CsvShop files = new CsvShop();
        files.texts.clear();
        return files;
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

    /** Takes JSON with single quotes. */
    CsvShop mapping(String json) {
        mapping = MappingJson.read(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), InputLimits.DEFAULTS);
        return this;
    }

    ImportResult examine() {
        return InstanceFiles.examine(files(), mapping, InputLimits.DEFAULTS);
    }

    /** Each open question as its pointer and its suggested answer. */
    List<String> questions() {
        return examine().questions().stream()
                .map(question -> question.pointer() + "=" + question.suggested().json())
                .toList();
    }

    /** Sends the proposed mapping back, as JSON. One round must answer everything. */
    CsvShop accept() {
        mapping = MappingJson.read(
                MappingJson.mapper().writeValueAsBytes(examine().mapping()), InputLimits.DEFAULTS);
        assertThat(questions()).isEmpty();
        return this;
    }

    ImportedInstance read() {
        return InstanceFiles.read(files(), mapping, InputLimits.DEFAULTS);
    }

    /** A part's route as "Saw 0.05 > Lathe 0.2 | Mill 0.3+1", with the setup after the plus. */
    String route(String part) {
        return part(part).operations().stream()
                .map(step -> step.options().stream()
                        .map(option -> option.machine() + " " + Quoted.about(option.hours())
                                + (option.setupHours() > 0 ? "+" + Quoted.about(option.setupHours()) : ""))
                        .collect(Collectors.joining(" | ")))
                .collect(Collectors.joining(" > "));
    }

    List<Integer> highDemand(String part) {
        return part(part).demand().stream().map(demand -> (int) demand.high()).toList();
    }

    Part part(String id) {
        return instance().parts().stream()
                .filter(part -> part.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    Machine machine(String id) {
        return instance().machines().stream()
                .filter(machine -> machine.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    List<SourceFile> files() {
        List<SourceFile> files = new ArrayList<>();
        texts.forEach((table, text) -> files.add(new SourceFile(table + ".csv", text.getBytes(charset))));
        return files;
    }
}
