package io.cellwright.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An answer of the service. */
public record ApiResponse(int status, HttpHeaders headers, byte[] bytes) {

    public ApiResponse expect(int expected) {
        assertThat(status).as(() -> "status of " + text()).isEqualTo(expected);
        return this;
    }

    public String text() {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    public JsonNode json() {
        return JsonMapper.shared().readTree(bytes);
    }

    /** Null where the header is missing. */
    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    public String id() {
        return json().required("id").asString();
    }

    /** The detail of a problem. */
    public String detail() {
        assertThat(header("Content-Type")).as(this::text).startsWith("application/problem+json");
        return json().required("detail").asString();
    }

    /** The places of a problem's faults. */
    public List<String> pointers() {
        return json().path("errors")
                .valueStream()
                .map(fault -> fault.required("pointer").asString())
                .toList();
    }
}
