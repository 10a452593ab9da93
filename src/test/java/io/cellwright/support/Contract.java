package io.cellwright.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.atlassian.oai.validator.OpenApiInteractionValidator;
import com.atlassian.oai.validator.model.Request;
import com.atlassian.oai.validator.model.SimpleRequest;
import com.atlassian.oai.validator.model.SimpleResponse;
import com.atlassian.oai.validator.report.SimpleValidationReportFormat;
import com.atlassian.oai.validator.report.ValidationReport;
import java.net.URLDecoder;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Set;
import org.springframework.web.util.UriComponentsBuilder;

/** Holds requests and responses to openapi.yaml. A field that it does not describe is a failure too. */
final class Contract {

    enum Checks {
        BOTH,
        RESPONSE,
        NONE
    }

    private static final Set<String> NO_SUCH_ROUTE =
            Set.of("validation.request.path.missing", "validation.request.operation.notAllowed");

    private static final OpenApiInteractionValidator VALIDATOR = OpenApiInteractionValidator.createForSpecificationUrl(
                    Path.of("openapi.yaml").toUri().toString())
            .withResolveCombinators(true)
            .build();

    private Contract() {}

    static void check(HttpRequest request, byte[] body, ApiResponse response, Checks checks) {
        String path = request.uri().getRawPath();
        SimpleResponse.Builder answer =
                SimpleResponse.Builder.status(response.status()).withBody(response.bytes());
        response.headers().map().forEach(answer::withHeader);
        ValidationReport report =
                VALIDATOR.validateResponse(path, Request.Method.valueOf(request.method()), answer.build());
        if (response.status() >= 400
                && report.getMessages().stream().anyMatch(fault -> NO_SUCH_ROUTE.contains(fault.getKey()))) {
            assertThat(response.detail()).isNotBlank();
            return;
        }
        if (checks == Checks.BOTH && response.status() < 300) {
            report = report.merge(VALIDATOR.validateRequest(asSent(request, body)));
        }
        if (report.hasErrors()) {
            String text = response.text();
            throw new AssertionError(request.method() + " " + path + " departs from openapi.yaml: "
                    + SimpleValidationReportFormat.getInstance().apply(report) + "\n" + response.status() + " "
                    + text.substring(0, Math.min(text.length(), 1000)));
        }
    }

    private static Request asSent(HttpRequest request, byte[] body) {
        SimpleRequest.Builder sent =
                new SimpleRequest.Builder(request.method(), request.uri().getRawPath());
        request.headers().map().forEach(sent::withHeader);
        UriComponentsBuilder.fromUri(request.uri())
                .build()
                .getQueryParams()
                .forEach((name, values) -> sent.withQueryParam(
                        name,
                        values.stream()
                                .map(value -> URLDecoder.decode(value, StandardCharsets.UTF_8))
                                .toList()));
        return (body.length == 0 ? sent : sent.withBody(body)).build();
    }
}
