package io.cellwright.platform.idempotency;

import io.cellwright.platform.errors.ApiException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * A SHA-256 of what a request says. It ignores what a client may write differently when it retries: the spacing and
 * the field order of JSON, and the boundary and the order of a form's parts.
 */
final class Fingerprint {

    private Fingerprint() {}

    static byte[] ofBody(HttpServletRequest request, byte[] body) {
        return hash(query(request), content(body));
    }

    static byte[] ofParts(HttpServletRequest request) {
        try {
            List<byte[]> parts = new ArrayList<>();
            for (Part part : request.getParts()) {
                try (InputStream content = part.getInputStream()) {
                    parts.add(hash(text(part.getName()), text(part.getSubmittedFileName()), content.readAllBytes()));
                }
            }
            return hash(query(request), inAnyOrder(parts));
        } catch (IOException | ServletException e) {
            throw ApiException.badRequest("The body is not well-formed multipart/form-data.");
        }
    }

    private static byte[] content(byte[] body) {
        try (JsonParser parser = JsonMapper.shared().createParser(body)) {
            if (parser.nextToken() == JsonToken.START_OBJECT) {
                byte[] value = value(parser);
                return parser.nextToken() == null ? value : hash(body);
            }
            return hash(body);
        } catch (JacksonException notJson) {
            return hash(body);
        }
    }

    /** The parser's limit on nesting bounds this recursion. */
    private static byte[] value(JsonParser parser) {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            List<byte[]> fields = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                byte[] name = text(parser.currentName());
                parser.nextToken();
                fields.add(hash(name, value(parser)));
            }
            return inAnyOrder(fields);
        }
        if (token == JsonToken.START_ARRAY) {
            MessageDigest items = sha256();
            items.update((byte) '[');
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.update(value(parser));
            }
            return items.digest();
        }
        return text((token == JsonToken.VALUE_STRING ? "\"" : "=") + parser.getString());
    }

    private static byte[] inAnyOrder(List<byte[]> hashes) {
        hashes.sort(Arrays::compare);
        hashes.add(0, text("{"));
        return hash(hashes.toArray(byte[][]::new));
    }

    private static byte[] query(HttpServletRequest request) {
        return text(request.getQueryString());
    }

    private static byte[] text(@Nullable String text) {
        return hash(Objects.requireNonNullElse(text, "").getBytes(StandardCharsets.UTF_8));
    }

    private static byte[] hash(byte[]... pieces) {
        MessageDigest digest = sha256();
        for (byte[] piece : pieces) {
            digest.update(piece);
        }
        return digest.digest();
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
