package io.cellwright.benchmark.formats;

import io.cellwright.benchmark.ShopGenerator;
import io.cellwright.formats.InputLimits;
import io.cellwright.formats.Room;
import io.cellwright.formats.SourceFile;
import io.cellwright.formats.json.ModelJson;
import io.cellwright.formats.sheets.Cell;
import io.cellwright.formats.sheets.CellBudget;
import io.cellwright.formats.sheets.Row;
import io.cellwright.formats.sheets.Sheet;
import io.cellwright.formats.sheets.XlsxFile;
import io.cellwright.formats.workbook.InstanceWorkbook;
import io.cellwright.model.Instance;
import io.cellwright.support.ApiClient;
import io.cellwright.support.ApiResponse;
import io.cellwright.support.FormPart;
import io.cellwright.support.ServiceProcess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Times POST /instances for a generated shop in each format, on a freshly started service with a 512 MB heap. */
public final class ImportBenchmark {

    private static final String PATH = "/api/v1/instances";
    private static final int REPEATS = 5;

    private ImportBenchmark() {}

    /** Takes the shop's size; the default is giant. */
    public static void main(String[] args) throws IOException {
        Instance shop = ShopGenerator.shop(args.length == 0 ? "giant" : args[0], 1);
        byte[] json = ModelJson.mapper().writeValueAsBytes(shop);
        byte[] workbook = InstanceWorkbook.of(shop);
        FormPart[] csv = csvFiles(workbook);
        System.out.println("| format | size | first upload | median of the next " + REPEATS + " |");
        measure("JSON", json.length, shop, api -> api.post(PATH, "application/json", json));
        measure("xlsx", workbook.length, shop, api -> api.post(PATH, InstanceWorkbook.MEDIA_TYPE, workbook));
        measure(
                "CSV",
                Stream.of(csv).mapToInt(file -> file.content().length).sum(),
                shop,
                api -> api.multipart(PATH, csv));
    }

    private static void measure(String format, int bytes, Instance shop, Function<ApiClient, ApiResponse> upload) {
        try (ServiceProcess service = ServiceProcess.launchWith(List.of("-Xmx512m"), List.of("--cellwright.role=api"))
                .awaitReady()) {
            ApiClient api = service.api().unchecked();
            double[] seconds = new double[1 + REPEATS];
            String location = "";
            for (int i = 0; i < seconds.length; i++) {
                long start = System.nanoTime();
                location = upload.apply(api).expect(201).header("Location");
                seconds[i] = (System.nanoTime() - start) / 1e9;
            }
            if (!ModelJson.mapper()
                    .readValue(api.get(location).bytes(), Instance.class)
                    .equals(shop)) {
                throw new IllegalStateException(format + " gave another instance");
            }
            Arrays.sort(seconds, 1, seconds.length);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f MB | %.1f s | %.1f s |%n",
                    format,
                    bytes / 1e6,
                    seconds[0],
                    seconds[1 + REPEATS / 2]);
        }
    }

    /** The workbook's sheets as a German Excel saves them, with semicolons and decimal commas. */
    private static FormPart[] csvFiles(byte[] workbook) throws IOException {
        XlsxFile file =
                new XlsxFile(new SourceFile("shop.xlsx", workbook), new CellBudget(InputLimits.DEFAULTS, Room.AMPLE));
        List<FormPart> files = new ArrayList<>();
        for (Sheet sheet : file.read(true)) {
            StringBuilder text = new StringBuilder("\uFEFF");
            try (CSVPrinter out = new CSVPrinter(
                    text, CSVFormat.EXCEL.builder().setDelimiter(';').get())) {
                for (Row row : sheet.rows()) {
                    out.printRecord(
                            IntStream.range(0, sheet.rows().get(0).cells().size())
                                    .mapToObj(row::at)
                                    .map(ImportBenchmark::field));
                }
            }
            files.add(FormPart.text("files", sheet.name() + ".csv", text.toString()));
        }
        return files.toArray(FormPart[]::new);
    }

    private static String field(Cell cell) {
        if (cell == null) {
            return "";
        }
        return cell.kind() == Cell.Kind.NUMBER ? cell.text().replace('.', ',') : cell.text();
    }
}
