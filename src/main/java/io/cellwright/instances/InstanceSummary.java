package io.cellwright.instances;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A stored instance as lists show it, with the numbers of its periods, cells, machine types and parts. */
public record InstanceSummary(
        UUID id,
        @Nullable String name,
        Instant createdAt,
        int periodCount,
        int cellCount,
        int machineCount,
        int partCount) {}
