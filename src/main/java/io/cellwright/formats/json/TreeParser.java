package io.cellwright.formats.json;

import io.cellwright.formats.Fault;
import io.cellwright.formats.InputLimits;
import io.cellwright.formats.InvalidInputException;
import io.cellwright.formats.InvalidInputException.Kind;
import io.cellwright.formats.Unicode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** Turns bytes into nodes, within the limits. */
final class TreeParser {

    /** NaN and Infinity are let through so that the field reader can refuse them with their pointers. */
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(100_000)
                    .maxNameLength(1_000)
                    .build())
            .build();

    private final JsonParser parser;
    private final InputLimits limits;
    private int values;

    private TreeParser(JsonParser parser, InputLimits limits) {
        this.parser = parser;
        this.limits = limits;
    }

    static Node parse(byte[] bytes, InputLimits limits) {
        limits.checkSize(bytes.length);
        Charset charset = Objects.requireNonNullElse(Unicode.marked(bytes), StandardCharsets.UTF_8);
        int badLine = Unicode.firstInvalidLine(bytes, charset);
        if (badLine > 0) {
            throw malformed("", "line %d is not valid %s; save the JSON as UTF-8".formatted(badLine, charset));
        }
        try (BufferedReader text =
                new BufferedReader(new InputStreamReader(new ByteArrayInputStream(bytes), charset))) {
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), text)) {
                return new TreeParser(parser, limits).document();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() {
        try {
            if (parser.nextToken() == null) {
                throw malformed("", "the input is empty; a JSON object is expected");
            }
            Node root = value(1);
            if (parser.nextToken() != null) {
                throw malformed("", "more follows the end of the JSON document" + position());
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw malformed(pointer(), "a text, a name or a number is too long" + position());
        } catch (UnexpectedEndOfInputException e) {
            throw malformed(pointer(), "the JSON breaks off before its end" + position());
        } catch (JacksonException e) {
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceFirst(
                            "(?s)( \\(for \\w+ starting at| \\(not recognized as one| \\(JSON String,|: enable `).*",
                            "");
            throw malformed(pointer(), "not valid JSON" + position() + ": " + cause);
        }
    }

    private Node value(int depth) {
        if (++values > limits.maxValues()) {
            throw InvalidInputException.tooLarge(null, "the input holds more than " + limits.maxValues() + " values");
        }
        JsonToken token = parser.currentToken();
        if (token.isStructStart() && depth > limits.maxDepth()) {
            throw malformed(pointer(), "the JSON is nested deeper than " + limits.maxDepth() + " levels");
        }
        return switch (token) {
            case START_OBJECT -> members(depth);
            case START_ARRAY -> items(depth);
            case VALUE_STRING -> new Node.Text(parser.getString());
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? new Node.Decimal(parser.getDoubleValue())
                        : new Node.Whole(parser.getLongValue());
            case VALUE_NUMBER_FLOAT -> new Node.Decimal(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> new Node.Flag(token == JsonToken.VALUE_TRUE);
            default -> Node.Nothing.NULL;
        };
    }

    private Node members(int depth) {
        List<String> names = new ArrayList<>();
        List<Node> members = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            names.add(parser.currentName());
            parser.nextToken();
            members.add(value(depth + 1));
        }
        return new Node.Members(List.copyOf(names), List.copyOf(members));
    }

    private Node items(int depth) {
        List<Node> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(depth + 1));
        }
        return new Node.Items(List.copyOf(items));
    }

    private String pointer() {
        return parser.streamReadContext().pathAsPointer().toString();
    }

    private String position() {
        TokenStreamLocation at = parser.currentLocation();
        return " (line %d, column %d)".formatted(at.getLineNr(), at.getColumnNr());
    }

    private static InvalidInputException malformed(String pointer, String detail) {
        return InvalidInputException.of(Kind.MALFORMED, new Fault(pointer, detail));
    }
}
