package io.cellwright.cli;

import io.cellwright.analysis.SolvedPlan;
import io.cellwright.formats.workbook.ResultWorkbook;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.rendering.NoPlanReport;
import io.cellwright.rendering.Report;
import io.cellwright.solver.ModelExport;
import io.cellwright.solver.ModelFormat;
import io.cellwright.solver.SolveResult;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that the solve command writes beside its standard output. */
final class OutputFiles {

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write the report, one page that needs no network.")
    private @Nullable Path report;

    @Option(
            names = "--workbook",
            paramLabel = "FILE.xlsx",
            description = "Also write the plan as a workbook for the shop floor.")
    private @Nullable Path workbook;

    @Option(
            names = "--export-model",
            paramLabel = "FILE",
            description = "Write the MILP to FILE.mps or FILE.lp, and do not solve.")
    private @Nullable Path model;

    /** Finds a slip before the solve, and not after it. */
    void check(List<Path> inputs, boolean fromEarlierPlan, StressOptions stress) {
        if (model != null) {
            formatOf(model);
            if (report != null || workbook != null || fromEarlierPlan || stress.wanted()) {
                throw misuse(
                        "--export-model does not solve, so it cannot go with --report, --workbook, --stress-test, --start-from or --fixed-layout.");
            }
        }
        checkWritable(
                Stream.of(report, workbook, model, stress.report())
                        .filter(Objects::nonNull)
                        .toList(),
                inputs);
    }

    static void checkWritable(List<Path> outputs, List<Path> inputs) {
        List<Path> taken = new ArrayList<>(inputs);
        for (Path file : outputs) {
            if (taken.stream().anyMatch(other -> isSame(file, other))) {
                throw misuse(file + " is named twice, and would be overwritten.");
            }
            if (!isWritable(file)) {
                throw misuse("Cannot write " + file + ": its folder is missing or closed, or it is a folder itself.");
            }
            taken.add(file);
        }
    }

    boolean wantsModel() {
        return model != null;
    }

    void writeModel(Instance instance, Parameters parameters) {
        write(model, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            ModelExport.write(instance, parameters, formatOf(Objects.requireNonNull(model)), text);
            text.flush();
        });
    }

    void writePlan(SolvedPlan solved) {
        write(report, out -> out.write(Report.html(solved).getBytes(StandardCharsets.UTF_8)));
        write(workbook, out -> out.write(ResultWorkbook.of(solved)));
    }

    void writeNoPlan(NoPlanReport page, SolveResult result) {
        write(
                report,
                out -> out.write(
                        page.html(result.outcome(), result.infeasibility()).getBytes(StandardCharsets.UTF_8)));
    }

    static void write(@Nullable Path file, Content content) {
        if (file == null) {
            return;
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw CommandException.cannotWrite(file, e);
        } catch (UncheckedIOException e) {
            throw CommandException.cannotWrite(file, Objects.requireNonNull(e.getCause()));
        }
    }

    private static ModelFormat formatOf(Path file) {
        return Stream.of(ModelFormat.values())
                .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                .findFirst()
                .orElseThrow(
                        () -> misuse("--export-model needs a name that ends in .mps or .lp, but got " + file + "."));
    }

    private static boolean isWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        return Files.exists(file)
                ? Files.isWritable(file) && !Files.isDirectory(file)
                : folder != null && Files.isDirectory(folder) && Files.isWritable(folder);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notThereYet) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }

    private static CommandException misuse(String message) {
        return new CommandException(ExitCode.USAGE, message);
    }

    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
