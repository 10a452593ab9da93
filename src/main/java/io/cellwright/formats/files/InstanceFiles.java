package io.cellwright.formats.files;

import io.cellwright.formats.ImportedInstance;
import io.cellwright.formats.InputLimits;
import io.cellwright.formats.json.InstanceReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads an instance from files. */
public final class InstanceFiles {

    private InstanceFiles() {}

    /** Throws an {@link io.cellwright.formats.InvalidInputException} with every fault of the input. */
    public static ImportedInstance read(Path path, InputLimits limits) throws IOException {
        limits.checkSize(Files.size(path));
        return ImportedInstance.of(InstanceReader.read(Files.readAllBytes(path), limits), List.of());
    }
}
