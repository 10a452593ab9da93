package io.cellwright.platform.backup;

import io.cellwright.platform.postgres.Login;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import tools.jackson.databind.json.JsonMapper;

/** Writes one consistent snapshot of a database, while the service goes on working. */
public final class Backup {

    private Backup() {}

    /** An older file of this name is replaced only by a complete new one. */
    public static Manifest write(Login database, Path file) throws IOException, SQLException {
        Path unfinished = Files.createTempFile(file.toAbsolutePath().getParent(), "backup-", ".unfinished");
        try {
            Manifest manifest;
            try (Connection connection = database.dataSource().getConnection();
                    FileChannel channel = FileChannel.open(unfinished, StandardOpenOption.WRITE);
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)))) {
                connection.setAutoCommit(false);
                connection.setReadOnly(true);
                connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
                manifest = copy(new Schema(connection), zip);
                zip.finish();
                zip.flush();
                channel.force(true);
            }
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            return manifest;
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    private static Manifest copy(Schema schema, ZipOutputStream zip) throws IOException, SQLException {
        String version = schema.version()
                .orElseThrow(() -> new BackupException(
                        "Cellwright has never run on this database, so there is nothing to back up."));
        Map<String, Long> rows = new TreeMap<>();
        Map<String, List<String>> columns = new TreeMap<>();
        Map<String, List<String>> own = OwnTables.at(version);
        requireWhole(schema, own);
        for (String table : schema.tables()) {
            if (!own.containsKey(table) && !schema.mayRead(table)) {
                continue;
            }
            List<String> names = schema.columns(table);
            columns.put(table, names);
            zip.putNextEntry(new ZipEntry(Manifest.entryOf(table)));
            rows.put(table, schema.copyOut(table, names, zip));
        }
        Manifest manifest = new Manifest(Manifest.FORMAT, version, rows, columns, schema.sequences());
        zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
        zip.write(JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        return manifest;
    }

    private static void requireWhole(Schema schema, Map<String, List<String>> own) {
        List<String> tables = schema.tables();
        List<String> missing = new ArrayList<>();
        own.forEach((table, columns) -> {
            if (tables.contains(table)) {
                List<String> present = schema.columns(table);
                columns.stream()
                        .filter(column -> !present.contains(column))
                        .forEach(column -> missing.add(table + "." + column));
            } else {
                missing.add(table);
            }
        });
        if (!missing.isEmpty()) {
            throw new BackupException("The database lacks Cellwright's own " + String.join(", ", missing)
                    + ", so a backup of it could not be restored, and none was written."
                    + " Restore an earlier backup, or save what is left with pg_dump.");
        }
    }
}
