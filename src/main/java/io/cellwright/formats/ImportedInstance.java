package io.cellwright.formats;

import io.cellwright.model.Instance;
import java.util.List;

/** A valid instance, with what its author should have a second look at. */
public record ImportedInstance(Instance instance, List<Warning> warnings) {

    public ImportedInstance {
        warnings = List.copyOf(warnings);
    }

    /** Adds the warnings about the shop itself to those from reading it. */
    public static ImportedInstance of(Instance instance, Warnings fromReading) {
        ShopWarnings.of(instance).forEach(fromReading::add);
        return new ImportedInstance(instance, fromReading.list());
    }
}
