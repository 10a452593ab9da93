package io.cellwright.platform.idempotency;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;

class FingerprintTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"a": [1, 2]}      | {"a": [2, 1]}
            {"a": 1}           | {"a": "1"}
            {"a": 1, "b": 2}   | {"a": 2, "b": 1}
            {"a": []}          | {"a": {}}
            {"a": [[1], 2]}    | {"a": [[1, 2]]}
            {"a": null}        | {}
            {"a": 1}           | {"a": 1} x
            {"a": [1           | {"a": [2
            """)
    void differentContentDiffers(String one, String other) {
        assertThat(of(one)).isNotEqualTo(of(other));
    }

    private static byte[] of(String body) {
        return Fingerprint.ofBody(new MockHttpServletRequest(), body.getBytes(StandardCharsets.UTF_8));
    }
}
