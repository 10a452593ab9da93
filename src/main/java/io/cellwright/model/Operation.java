package io.cellwright.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One operation on a part's route, with the machine types that can do it. */
public record Operation(@Nullable String name, List<Option> options) {

    public Operation {
        options = List.copyOf(options);
    }
}
