package io.cellwright.platform.postgres;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinariesTest {

    @ParameterizedTest
    @CsvSource({"Linux, amd64", "Linux, aarch64", "Mac OS X, x86_64", "Mac OS X, aarch64", "Windows 11, amd64"})
    void theJarHasPostgresForEveryPlatformThatTheManualNames(String system, String processor) {
        assertThat(Binaries.class.getResource(Binaries.resource(system, processor)))
                .isNotNull();
    }
}
