package io.cellwright.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.cellwright.analysis.CostUnit;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.stress.StressSummary;
import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.loads.MachineLoad;
import io.cellwright.jobs.JobResult;
import io.cellwright.jobs.StopReason;
import io.cellwright.jobs.StressOrder;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.process.SolverFailedException;
import io.cellwright.process.SolverLauncher;
import io.cellwright.process.SolverProcess;
import io.cellwright.rendering.StressReport;
import io.cellwright.rendering.page.Figures;
import io.cellwright.solver.EngineChoice;
import io.cellwright.solver.Infeasibility;
import io.cellwright.solver.Outcome;
import io.cellwright.solver.Sampling;
import io.cellwright.solver.SolveRequest;
import io.cellwright.solver.SolveResult;
import io.cellwright.solver.StressRequest;
import io.cellwright.solver.StressResult;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tools.jackson.databind.json.JsonMapper;

@Command(
        name = "solve",
        description = {
            "Solves one shop, without a database.",
            "Progress goes to standard error, and the result as JSON to standard output. Ctrl-C stops early and still gives the best plan so far."
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:There is a plan (OPTIMAL or FEASIBLE).",
            "1:The solver failed, or a file could not be written.",
            "2:The options are wrong.",
            "3:An input file is missing or has faults.",
            "4:No plan exists (INFEASIBLE).",
            "5:No plan was found in time (NO_PLAN_FOUND)."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SolveCommand implements Callable<Integer> {

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = "The shop: a JSON file, an xlsx workbook, or a folder of CSV files.")
    private Path shop;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "Read the tables by this mapping, which the import command writes.")
    private @Nullable Path mapping;

    @Mixin
    private SolveOptions options;

    @Option(names = "--start-from", paramLabel = "FILE", description = "Go on from an earlier result or plan (JSON).")
    private @Nullable Path startFrom;

    @Option(
            names = "--fixed-layout",
            paramLabel = "FILE",
            description =
                    "Keep this layout and choose only the routing: an earlier result or plan, or a list by period of layout rows (JSON).")
    private @Nullable Path fixedLayout;

    @Mixin
    private OutputFiles files;

    @Mixin
    private StressOptions stress;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print no progress. Warnings about the input and errors still show.")
    private boolean quiet;

    @Spec
    private CommandSpec command;

    private volatile boolean interrupted;
    private volatile @Nullable SolverProcess tester;

    @Override
    public Integer call() {
        options.check();
        stress.check();
        files.check(
                Stream.of(shop, mapping, startFrom, fixedLayout)
                        .filter(Objects::nonNull)
                        .toList(),
                startFrom != null || fixedLayout != null,
                stress);
        ImportedInstance imported = InputFiles.instance(shop, mapping);
        imported.warnings().forEach(warning -> err().println("Warning: " + warning.describe()));
        Instance instance = imported.instance();
        if (files.wantsModel()) {
            files.writeModel(instance, options.parameters());
            return ExitCode.DONE;
        }
        if (!quiet) {
            LoadTable.print(MachineLoad.of(instance, Map.of()), LoadTable.BUSIEST, err());
        }
        SolveRequest request = options.request(
                instance,
                startFrom == null ? null : InputFiles.plan(startFrom),
                fixedLayout == null ? null : InputFiles.layouts(fixedLayout, instance));
        try {
            return solve(request);
        } catch (SolverFailedException e) {
            throw new CommandException(ExitCode.FAILED, e.getMessage() + " " + e.remedy());
        }
    }

    @SuppressWarnings("try")
    private int solve(SolveRequest request) {
        Consumer<String> warnings = warning -> err().println("Warning: " + warning);
        SolverLauncher launcher = new SolverLauncher(List.of(), warnings);
        SolverProcess solver = launcher.start(options.processSize(request.instance()), false);
        try (Interruption interruption = new Interruption(() -> interrupt(solver));
                solver) {
            solver.awaitStart();
            ProgressPrinter progress =
                    new ProgressPrinter(request, quiet ? new PrintWriter(Writer.nullWriter()) : err(), warnings);
            try {
                SolveResult result = solver.solve(request, progress);
                Optional<SolvedPlan> solved = progress.finish(result);
                if (result.stalled() && !quiet) {
                    err().println("Ended early: the plan and the bound had both stopped improving.");
                }
                solved.ifPresentOrElse(
                        plan -> deliver(plan, result.stalled(), stressTest(launcher, request, plan)),
                        () -> explain(request, result));
                return ExitCode.of(result.outcome());
            } catch (SolverFailedException e) {
                progress.best(null).ifPresent(plan -> deliver(plan, false, null));
                throw e;
            }
        }
    }

    private void interrupt(SolverProcess solver) {
        interrupted = true;
        solver.stop();
        Optional.ofNullable(tester).ifPresent(SolverProcess::stop);
    }

    /** Null where none is asked for, and after Ctrl-C. It gets a new process, since a solve can end by a kill. */
    private @Nullable Stressed stressTest(SolverLauncher launcher, SolveRequest request, SolvedPlan solved) {
        Sampling sampling = stress.sampling(request.seed()).orElse(null);
        if (sampling == null || interrupted) {
            return null;
        }
        if (!quiet) {
            err().println("Trying the layouts on " + Figures.counted(sampling.samples(), "future") + ".");
        }
        StressRequest test = new StressRequest(
                request.instance(),
                request.parameters(),
                solved.plan().layouts(),
                sampling,
                request.threads(),
                StressResult.NONE);
        try (SolverProcess process = launcher.start(options.processSize(request.instance()), false)) {
            tester = process;
            return interrupted
                    ? null
                    : new Stressed(sampling, process.stressTest(test, StressOrder.USUAL_TIME_LIMIT, soFar -> {}));
        }
    }

    private void deliver(SolvedPlan solved, boolean stalled, @Nullable Stressed stressed) {
        JobResult result = JobResult.of(solved);
        StressFigures figures = stressed == null ? null : stressed.figures();
        print(new Output(result, StopReason.of(solved.outcome(), stalled), figures));
        files.writePlan(solved);
        if (stressed != null) {
            OutputFiles.write(
                    stress.report(),
                    out -> out.write(StressReport.html(solved.instance(), stressed.sampling(), stressed.result(), null)
                            .getBytes(StandardCharsets.UTF_8)));
        }
        StressSummary summary = figures == null ? null : figures.summary();
        if (!quiet && summary != null) {
            err().println("All demand is served in "
                    + Figures.share(summary.plan().servedInFull()) + " of the futures.");
        }
        if (!quiet && solved.outcome() != null) {
            result.warnings().forEach(warning -> err().println("Warning: " + warning.detail()));
            CostUnit unit = CostUnit.of(solved.instance());
            String total = unit.after(String.format(Locale.ROOT, "%,.2f", result.totalCost()));
            err().println(solved.outcome() + ", with a total " + (unit.isMoney() ? "cost of " : "of ") + total + ".");
        }
    }

    private void explain(SolveRequest request, SolveResult result) {
        Infeasibility why = result.infeasibility();
        print(new NoPlan(result.outcome(), result.bound(), result.engine(), request.parameters(), why));
        files.writeNoPlan(request.instance(), result);
        err().println(
                        result.outcome() == Outcome.INFEASIBLE
                                ? "INFEASIBLE: no plan exists."
                                : "NO_PLAN_FOUND: try a longer --time-limit.");
        if (why != null) {
            why.causes().forEach(cause -> err().println("  " + cause.detail()));
            why.remedies().forEach(remedy -> err().println("  " + remedy));
        }
    }

    private void print(Record document) {
        PrintWriter out = command.commandLine().getOut();
        out.println(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(document));
        if (out.checkError()) {
            throw new CommandException(ExitCode.FAILED, "The result could not be written to standard output.");
        }
    }

    private PrintWriter err() {
        return command.commandLine().getErr();
    }

    private record Stressed(Sampling sampling, StressResult result) {

        StressFigures figures() {
            return new StressFigures(sampling, result.samples(), StressSummary.of(result));
        }
    }

    /** With the names that a stress test has in the API. */
    record StressFigures(
            @JsonUnwrapped Sampling sampling,
            int samplesDone,
            @JsonUnwrapped @Nullable StressSummary summary) {}

    /** The result document, with what the API tells in other places. */
    record Output(
            @JsonUnwrapped JobResult result,
            @Nullable StopReason stopReason,
            @JsonInclude(Include.NON_NULL) @Nullable StressFigures stressTest) {}

    /** The result document of a solve that ends without a plan. */
    record NoPlan(
            Outcome outcome,
            @Nullable Double bound,
            EngineChoice engine,
            Parameters parameters,
            @Nullable Infeasibility infeasibility) {}
}
