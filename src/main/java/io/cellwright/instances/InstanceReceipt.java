package io.cellwright.instances;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.Warning;
import io.cellwright.model.Instance;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The answer to a valid instance. After a dry run it has no id and no time. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record InstanceReceipt(
        @Nullable UUID id,
        @Nullable String name,
        @Nullable Instant createdAt,
        int periodCount,
        int cellCount,
        int machineCount,
        int partCount,
        List<Warning> warnings) {

    static InstanceReceipt of(ImportedInstance imported, @Nullable InstanceSummary stored) {
        Instance instance = imported.instance();
        return new InstanceReceipt(
                stored == null ? null : stored.id(),
                instance.name(),
                stored == null ? null : stored.createdAt(),
                instance.periods().size(),
                instance.cells(),
                instance.machines().size(),
                instance.parts().size(),
                imported.warnings());
    }
}
