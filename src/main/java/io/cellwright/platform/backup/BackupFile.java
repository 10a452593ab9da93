package io.cellwright.platform.backup;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** A backup that is open for reading, and whose every entry has passed its checksum. */
public final class BackupFile implements AutoCloseable {

    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(ZipFile zip, Manifest manifest) {
        this.zip = zip;
        this.manifest = manifest;
    }

    public static BackupFile open(Path file) throws IOException {
        try {
            Manifest manifest = verify(file);
            return new BackupFile(new ZipFile(file.toFile()), manifest);
        } catch (ZipException | EOFException | JacksonException e) {
            throw new BackupException(file + " is damaged, or is not a backup of Cellwright: " + e.getMessage());
        }
    }

    Manifest manifest() {
        return manifest;
    }

    InputStream rowsOf(String table) throws IOException {
        return zip.getInputStream(entry(zip, Manifest.entryOf(table)));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** ZipFile itself never compares checksums. */
    private static Manifest verify(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (var content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    content.transferTo(OutputStream.nullOutputStream());
                    if (content.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(entry.getName() + " fails its checksum");
                    }
                }
            }
            Manifest manifest =
                    JsonMapper.shared().readValue(zip.getInputStream(entry(zip, Manifest.ENTRY)), Manifest.class);
            if (manifest.format() != Manifest.FORMAT) {
                throw new BackupException(file + " was written by a newer Cellwright. Restore it with that one.");
            }
            return manifest;
        }
    }

    private static ZipEntry entry(ZipFile zip, String name) throws ZipException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name + " is missing");
        }
        return entry;
    }
}
