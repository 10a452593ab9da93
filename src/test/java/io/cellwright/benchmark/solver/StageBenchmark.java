package io.cellwright.benchmark.solver;

import static io.cellwright.benchmark.solver.TimedSolve.median;

import io.cellwright.model.Instance;
import io.cellwright.solver.tuning.Stage;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What each stage is worth: solves a shop with all stages, and then with each of some switched off in turn. */
@Command(name = "StageBenchmark", mixinStandardHelpOptions = true)
public final class StageBenchmark implements Callable<Integer> {
    private static final int WARM_UP_SECONDS = 2;

    @Option(names = "--seconds", defaultValue = "20")
    private int seconds;

    @Option(names = "--seeds", defaultValue = "3")
    private int seeds;

    @CommandLine.Mixin
    private ShopOptions options;

    @CommandLine.Parameters(index = "0", description = "A generated shop such as large-1, or a file.")
    private String name;

    @CommandLine.Parameters(index = "1..*", description = "${COMPLETION-CANDIDATES}")
    private List<Stage> stages = List.of();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new StageBenchmark()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Instance shop = SolverBenchmark.shop(name);
        TimedSolve.inThisProcess(options.request(shop, WARM_UP_SECONDS, 0), Set.of());
        System.out.println("| shop | without | cost | more | gap | proven share | cost at 10 s | end |\n|---|---"
                + "|--:".repeat(6) + "|");
        List<TimedSolve> whole = solves(shop, Set.of());
        print("", whole, whole);
        stages.forEach(stage -> print(stage.label(), solves(shop, Set.of(stage)), whole));
        return 0;
    }

    private List<TimedSolve> solves(Instance shop, Set<Stage> off) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> TimedSolve.inThisProcess(options.request(shop, seconds, seed), off))
                .toList();
    }

    /** All figures are medians. The two in percent of the cost are against that with all stages. */
    private void print(String without, List<TimedSolve> solves, List<TimedSolve> whole) {
        double cost = median(whole, TimedSolve::cost);
        System.out.printf(
                Locale.ROOT,
                "| `%s` | %s | %,.0f | %+.2f%% | %.2f%% | %.0f%% | %+.2f%% | %.1f s |%n",
                name,
                without,
                median(solves, TimedSolve::cost),
                100 * (median(solves, TimedSolve::cost) / cost - 1),
                100 * median(solves, TimedSolve::gap),
                100 * median(solves, TimedSolve::provenShare),
                100 * (median(solves, TimedSolve::earlyCost) / cost - 1),
                median(solves, TimedSolve::seconds));
    }
}
