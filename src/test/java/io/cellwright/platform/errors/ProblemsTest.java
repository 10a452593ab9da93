package io.cellwright.platform.errors;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.support.ApiResponse;
import io.cellwright.support.ApiTest;
import io.cellwright.support.RawHttp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemsTest extends ApiTest {

    @Test
    void anUnknownRouteIsAProblemEvenForABrowser() {
        ApiResponse response =
                api.withHeader("Accept", "text/html").get("/api/v1/nothing").expect(404);

        assertThat(response.detail()).contains("/api/v1/nothing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/v1/jobs/{id}",
                "/api/v1/jobs/%zz",
                "/api/v1/jobs/a%2Fb",
                "/api/v1//jobs",
                "/api/v1/jobs;x",
                "/api/v1/jobs/%00",
                "/../x"
            })
    void anAddressThatTheContainerRefusesIsAProblem(String address) {
        String answer = RawHttp.send(port, "GET " + address, "Host: localhost");

        assertThat(answer).startsWith("HTTP/1.1 400").contains("application/problem+json", "\"status\":400");
    }

    @Test
    void oversizedHeadersAreAProblem() {
        String answer = RawHttp.send(port, "GET /api/v1/jobs", "Host: localhost", "X-Long: " + "x".repeat(9000));

        assertThat(answer).startsWith("HTTP/1.1 400").contains("application/problem+json");
    }
}
