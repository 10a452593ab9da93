package io.cellwright.formats.workbook;

import io.cellwright.formats.InputLimits;
import io.cellwright.formats.Upload;
import io.cellwright.formats.tables.TableImport;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** The workbook to start from, filled with the shop of {@code examples/gear-shop}. */
public final class Template {

    private static final List<String> FILES = List.of(
            "settings.csv", "machines.csv", "parts.csv", "routings.csv", "demand.csv", "layout.csv", "keep-apart.csv");

    private Template() {}

    public static byte[] workbook() {
        List<Upload> files = FILES.stream().map(Template::load).toList();
        return InstanceWorkbook.of(TableImport.read(files, InputLimits.DEFAULTS).instance());
    }

    private static Upload load(String name) {
        try (InputStream content = Template.class.getResourceAsStream("/examples/gear-shop/" + name)) {
            return new Upload(name, Objects.requireNonNull(content, name).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
