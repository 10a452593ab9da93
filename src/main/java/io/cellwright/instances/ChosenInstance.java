package io.cellwright.instances;

import io.cellwright.model.Instance;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The valid instance that a request names or brings along.
 *
 * @param id null where it came inline and is not stored
 */
public record ChosenInstance(@Nullable UUID id, Instance instance) {}
