package io.cellwright.formats;

import io.cellwright.formats.json.InstanceReader;
import io.cellwright.model.Instance;
import java.nio.charset.StandardCharsets;

/** The shops in {@code examples/}. */
public final class Examples {

    private Examples() {}

    public static String json(String name) {
        return io.cellwright.support.Examples.text(name);
    }

    public static Instance instance(String name) {
        return InstanceReader.read(json(name).getBytes(StandardCharsets.UTF_8), InputLimits.DEFAULTS);
    }
}
