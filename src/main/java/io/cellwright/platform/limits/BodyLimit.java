package io.cellwright.platform.limits;

import io.cellwright.formats.InputLimits;
import io.cellwright.platform.errors.ApiException;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.Objects;

/**
 * How large a request's body may be, and what it takes to read it.
 *
 * @param heapPerByte a generous estimate. A workbook is compressed
 */
record BodyLimit(boolean isForm, int bytes, int heapPerByte) {

    static BodyLimit of(HttpServletRequest request, InputLimits limits) {
        String type = Objects.requireNonNullElse(request.getContentType(), "").toLowerCase(Locale.ROOT);
        boolean form = type.startsWith("multipart/");
        return new BodyLimit(
                form,
                form ? limits.maxUploadBytes() : limits.maxBodyBytes(),
                !form && type.contains("json") ? 40 : 400);
    }

    ApiException refusal() {
        return ApiException.tooLarge(
                isForm
                        ? "The upload is larger than the limit of " + bytes
                                + " bytes (cellwright.limits.upload-size, or else body-size)."
                        : "The body is larger than the limit of " + bytes + " bytes (cellwright.limits.body-size).");
    }
}
