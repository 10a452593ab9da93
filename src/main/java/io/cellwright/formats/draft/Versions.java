package io.cellwright.formats.draft;

import io.cellwright.formats.Quoted;
import io.cellwright.formats.tables.Notes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes one of the whole routings, or bills of materials, that a part may have. */
public final class Versions {

    private static final Comparator<String> LOWEST =
            Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

    private final List<String> taken = new ArrayList<>();

    /** The rows of the version with the lowest name. One without a name comes first. */
    public <T> List<T> takeOne(String part, Map<String, List<T>> byVersion) {
        String version = Collections.min(byVersion.keySet(), LOWEST);
        if (byVersion.size() > 1) {
            taken.add(part + ": " + (version.isEmpty() ? "the one without a name" : version));
        }
        return Objects.requireNonNull(byVersion.get(version));
    }

    public void report(String what, Notes notes) {
        if (!taken.isEmpty()) {
            notes.assume("Where a part has several %s, only the first by name is read: %s."
                    .formatted(what, Quoted.some(taken)));
        }
    }
}
