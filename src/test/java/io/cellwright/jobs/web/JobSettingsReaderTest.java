package io.cellwright.jobs.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatException;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.json.JsonInput;
import io.cellwright.jobs.QueueSettings;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobSettingsReaderTest {

    @ParameterizedTest
    @CsvSource({"null, 30", "60, 30", "20, 20"})
    void theDefaultTimeLimitYieldsToTheOperatorsAlsoWhereItIsSent(String sent, long seconds) {
        assertThat(timeLimit(sent)).hasSeconds(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"31", "61"})
    void anyOtherTimeAboveTheLimitIsRefused(String sent) {
        assertThatException().isThrownBy(() -> timeLimit(sent)).withMessageContaining("at most 30");
    }

    private static Duration timeLimit(String sent) {
        JsonInput input = JsonInput.parse(
                ("{\"timeLimitSeconds\": " + sent + "}").getBytes(StandardCharsets.UTF_8), InputLimits.DEFAULTS);
        Duration limit = new JobSettingsReader(new QueueSettings(1, Duration.ofSeconds(30), null, null))
                .read(input.root())
                .timeLimit();
        input.finish();
        return limit;
    }
}
