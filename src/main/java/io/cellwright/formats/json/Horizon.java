package io.cellwright.formats.json;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads lists that have one entry a period.
 *
 * @param periods 0 where the periods themselves could not be read
 */
record Horizon(int periods) {

    <T> List<T> each(Field field, Function<Field, T> entry) {
        List<T> entries = field.list(0, Integer.MAX_VALUE, entry);
        if (field.isList() && periods > 0 && entries.size() != periods) {
            field.fault(
                    "must have one entry for each period, which is %d, but has %d".formatted(periods, entries.size()));
        }
        return entries;
    }

    <T> @Nullable List<T> eachOrNull(Field field, Function<Field, T> entry) {
        return field.present() ? each(field, entry) : null;
    }
}
