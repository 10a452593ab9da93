package io.cellwright.formats.json;

import io.cellwright.model.Parameters;
import java.util.List;
import java.util.stream.Stream;

/** Reads the model's parameters, which stand side by side with a request's other fields. */
public final class ParametersReader {

    private static final List<String> FIELDS = List.of("alpha", "lambda1", "lambda2", "capacity", "moves", "balance");

    private ParametersReader() {}

    /** The parameters' field names and these others, for {@link Field#object(Collection)}. */
    public static List<String> fieldsAnd(String... others) {
        return Stream.concat(Stream.of(others), FIELDS.stream()).toList();
    }

    /** Reads the parameters from their enclosing object; those left out get their defaults. */
    public static Parameters read(Field body) {
        Parameters defaults = Parameters.DEFAULTS;
        return new Parameters(
                body.get("alpha").numberOr(defaults.alpha(), 0, 1),
                body.get("lambda1").numberOr(defaults.lambda1(), 0, Ranges.MAX_MONEY),
                body.get("lambda2").numberOr(defaults.lambda2(), 0, Ranges.MAX_MONEY),
                body.get("capacity").choiceOr(defaults.capacity()),
                body.get("moves").choiceOr(defaults.moves()),
                body.get("balance").choiceOr(defaults.balance()));
    }
}
