package io.cellwright.platform.errors;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.cellwright.formats.Fault;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import tools.jackson.databind.json.JsonMapper;

/**
 * The body of every error.
 *
 * @param errors each fault of the input with its place; left out where the input is not at fault
 * @param retryAfter sent as the Retry-After header
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonPropertyOrder({"type", "title", "status", "detail", "errors"})
public record ProblemDocument(
        String type,
        String title,
        int status,
        String detail,
        List<Item> errors,
        @JsonIgnore @Nullable Duration retryAfter) {

    /** The answer while PostgreSQL cannot be reached. */
    public static final ProblemDocument DATABASE_AWAY = of(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    "The database is not answering. Send the request again shortly; with an Idempotency-Key,"
                            + " a repeated POST cannot create anything twice.")
            .retryAfter(Duration.ofSeconds(5));

    public static ProblemDocument of(HttpStatusCode status, String detail) {
        return of(status, detail, List.of());
    }

    static ProblemDocument of(HttpStatusCode status, String detail, List<Item> errors) {
        HttpStatus known = HttpStatus.resolve(status.value());
        String title = known == null ? "Error" : known.getReasonPhrase();
        return new ProblemDocument("about:blank", title, status.value(), detail, errors, null);
    }

    static ProblemDocument ofParameters(List<Item> faults) {
        String detail = faults.stream()
                .map(fault -> fault.parameter() + ": " + fault.detail())
                .collect(Collectors.joining("; "));
        return of(HttpStatus.BAD_REQUEST, detail, faults);
    }

    public ProblemDocument retryAfter(Duration wait) {
        return new ProblemDocument(type, title, status, detail, errors, wait);
    }

    /** Writes past content negotiation: a client that asked for a workbook still gets a problem that it can read. */
    public void writeTo(HttpServletResponse response) throws IOException {
        writeTo(response, HttpHeaders.EMPTY);
    }

    /** Drops whatever the failed answer had begun, such as a file name, and sends these headers instead. */
    public void writeTo(HttpServletResponse response, HttpHeaders headers) throws IOException {
        if (response.isCommitted()) {
            return;
        }
        byte[] body = toJson();
        response.reset();
        response.setStatus(status);
        headers.forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);

        if (retryAfter != null) {
            response.setHeader(HttpHeaders.RETRY_AFTER, Long.toString(Math.max(1, retryAfter.toSeconds())));
        }
        response.getOutputStream().write(body);
        // Last, since Tomcat closes the request's body too when a stated length has been written, and it may be unread.
        response.setContentLength(body.length);
    }

    byte[] toJson() {
        return JsonMapper.shared().writeValueAsBytes(this);
    }

    /** One fault and its place: in a JSON body, in a table, or in a query parameter or header. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Item(
            String pointer,
            String detail,
            @Nullable String parameter,
            @Nullable String sheet,
            @Nullable Integer row,
            @Nullable String column,
            @Nullable String cell) {

        static Item of(Fault fault) {
            return new Item(
                    fault.pointer(), fault.detail(), null, fault.sheet(), fault.row(), fault.column(), fault.cell());
        }

        static Item parameter(String name, String detail) {
            return new Item("", detail, name, null, null, null, null);
        }
    }
}
