package io.cellwright.cli;

import io.cellwright.solver.Sampling;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The stress test that may follow a solve. */
final class StressOptions {

    @Option(
            names = "--stress-test",
            paramLabel = "SAMPLES",
            description =
                    "Then try the plan's layouts on so many drawn futures, such as 200. They are drawn with --seed.")
    private @Nullable Integer samples;

    @Option(
            names = "--correlation",
            paramLabel = "0..1",
            description = "How far the stress test's demands rise and fall together. Default: 0.5.")
    private @Nullable Double correlation;

    @Option(names = "--stress-report", paramLabel = "FILE.html", description = "Also write the stress test's report.")
    private @Nullable Path report;

    void check() {
        if (samples == null && (correlation != null || report != null)) {
            throw new CommandException(ExitCode.USAGE, "--correlation and --stress-report need --stress-test.");
        }
        SolveOptions.refuse(Stream.of(
                SolveOptions.range("--stress-test", samples == null ? 1 : samples, 1, Sampling.MOST_SAMPLES),
                SolveOptions.range("--correlation", correlation == null ? 0 : correlation, 0, 1)));
    }

    /** Empty where none is asked for. */
    Optional<Sampling> sampling(long seed) {
        return Optional.ofNullable(samples)
                .map(count -> new Sampling(
                        count, seed, Objects.requireNonNullElse(correlation, Sampling.DEFAULTS.correlation())));
    }

    boolean wanted() {
        return samples != null;
    }

    @Nullable
    Path report() {
        return report;
    }
}
