package io.cellwright.formats;

import io.cellwright.formats.json.InstanceReader;
import io.cellwright.model.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The shops in {@code examples/}. */
public final class Examples {

    private Examples() {}

    public static String json(String name) {
        try {
            return Files.readString(Path.of("examples", name + ".json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Instance instance(String name) {
        return InstanceReader.read(json(name).getBytes(StandardCharsets.UTF_8), InputLimits.DEFAULTS);
    }
}
