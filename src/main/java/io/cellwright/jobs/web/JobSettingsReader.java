package io.cellwright.jobs.web;

import io.cellwright.formats.json.Field;
import io.cellwright.formats.json.ParametersReader;
import io.cellwright.jobs.JobSettings;
import io.cellwright.jobs.QueueSettings;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Reads a job's settings, which stand side by side with a request's other fields. */
@Component
class JobSettingsReader {

    private static final List<String> FIELDS = List.of(
            "timeLimitSeconds",
            "gapTolerance",
            "engine",
            "seed",
            "threads",
            "iterationLimit",
            "stallSeconds",
            "priority");
    private static final double SHORTEST_SECONDS = 0.001;
    private static final int MOST_THREADS = 1024;
    private static final int HIGHEST_PRIORITY = 1000;

    private final double longestSeconds;

    JobSettingsReader(QueueSettings queue) {
        longestSeconds = queue.maxTimeLimit().toMillis() / 1000.0;
    }

    /** The names of the settings, of the model's parameters and of these others, for {@link Field#object}. */
    static List<String> fieldsAnd(String... others) {
        return Stream.concat(ParametersReader.fieldsAnd(others).stream(), FIELDS.stream())
                .toList();
    }

    /** Reads the settings from their enclosing object; those left out get their defaults. */
    JobSettings read(Field body) {
        return read(body, JobSettings.DEFAULTS.timeLimit());
    }

    JobSettings read(Field body, Duration usualTimeLimit) {
        JobSettings defaults = JobSettings.DEFAULTS;
        Field seed = body.get("seed");
        Field threads = body.get("threads");
        Field iterations = body.get("iterationLimit");
        Field stall = body.get("stallSeconds");
        return new JobSettings(
                timeLimit(body.get("timeLimitSeconds"), (double) usualTimeLimit.toSeconds()),
                body.get("gapTolerance").numberOr(defaults.gapTolerance(), 0, 1),
                body.get("engine").choiceOr(defaults.engine()),
                seed.present() ? seed.wholeLong(Long.MIN_VALUE, Long.MAX_VALUE) : defaults.seed(),
                threads.present() ? threads.whole(1, MOST_THREADS) : null,
                iterations.present() ? iterations.wholeLong(1, Long.MAX_VALUE) : null,
                stall.present() ? stall.number(SHORTEST_SECONDS, longestSeconds) : null,
                body.get("priority").wholeOr(defaults.priority(), -HIGHEST_PRIORITY, HIGHEST_PRIORITY));
    }

    /** Generated clients send the default where none is set, so it yields to a lower limit as a missing one does. */
    private double timeLimit(Field field, double usual) {
        double asked = field.numberOr(usual, SHORTEST_SECONDS, Double.MAX_VALUE);
        return asked == usual || !field.sound()
                ? Math.min(usual, longestSeconds)
                : field.number(SHORTEST_SECONDS, longestSeconds);
    }
}
