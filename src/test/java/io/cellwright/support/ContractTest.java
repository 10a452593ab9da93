package io.cellwright.support;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every HTTP test leans on these checks, so they must be able to fail. */
class ContractTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /api/v1/instances        | {"items": [], "page": "0", "size": 1, "total": 0}          | string
            /api/v1/instances        | {"items": [], "page": 0, "size": 1}                        | total
            /api/v1/instances        | {"items": [], "page": 0, "size": 1, "total": 0, "more": 1} | more
            /api/v1/instances?size=0 | {"items": [], "page": 0, "size": 1, "total": 0}            | minimum
            /api/v1/secrets          | {}                                                         | No API path
            """)
    void aDepartureFromTheContractFails(String path, String answer, String named) {
        HttpRequest request =
                HttpRequest.newBuilder(URI.create("http://127.0.0.1" + path)).build();
        HttpHeaders json = HttpHeaders.of(Map.of("Content-Type", List.of("application/json")), (name, value) -> true);
        ApiResponse response = new ApiResponse(200, json, answer.getBytes(StandardCharsets.UTF_8));

        assertThatThrownBy(() -> Contract.check(request, new byte[0], response, Contract.Checks.BOTH))
                .isInstanceOf(AssertionError.class)
                .message()
                .containsPattern("(?s)departs from openapi.yaml.*" + named + ".*\n200 ");
    }
}
