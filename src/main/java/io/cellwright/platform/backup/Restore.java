package io.cellwright.platform.backup;

import io.cellwright.platform.postgres.Login;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Fills an empty database from a backup: all of its rows, or none. */
public final class Restore {

    private Restore() {}

    /** Builds the tables as they were at the time of the backup. The service's next start migrates them further. */
    public static Manifest into(Login database, BackupFile backup) throws IOException, SQLException {
        Manifest manifest = backup.manifest();
        try (Connection connection = database.dataSource().getConnection()) {
            Schema schema = new Schema(connection);
            requireEmpty(schema);
            migrate(database, schema, manifest.schemaVersion());
            connection.setAutoCommit(false);
            schema.tables().forEach(table -> schema.execute("lock table " + Schema.quoted(table)));
            // Again under the locks, in case a service is at work on this database.
            requireEmpty(schema);
            fill(schema, backup);
            connection.commit();
        }
        return manifest;
    }

    private static void requireEmpty(Schema schema) {
        for (String table : schema.tables()) {
            if (schema.hasRows(table)) {
                throw new BackupException("The database already has rows in " + table
                        + ", and was not changed. Restore into a new data directory or an empty database.");
            }
        }
    }

    private static void migrate(Login database, Schema schema, String version) {
        try {
            Flyway.configure()
                    .dataSource(database.dataSource())
                    .target(version)
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            throw new BackupException("The tables of schema version " + version
                    + " could not be built. If the backup is from a newer Cellwright, restore it with that one. "
                    + e.getMessage());
        }
        if (!schema.version().equals(Optional.of(version))) {
            throw new BackupException(
                    "The database has newer tables than the backup. Restore into a new data directory or an empty database.");
        }
    }

    private static void fill(Schema schema, BackupFile backup) throws IOException, SQLException {
        Manifest manifest = backup.manifest();
        if (!Set.copyOf(schema.tables()).equals(manifest.rows().keySet())) {
            throw new BackupException("The backup has the tables "
                    + manifest.rows().keySet() + ", but this Cellwright has " + schema.tables() + ".");
        }
        List<String> foreignKeys = schema.dropForeignKeys();
        for (String table : schema.tables()) {
            try (InputStream rows = backup.rowsOf(table)) {
                schema.copier().copyIn("copy " + Schema.quoted(table) + " from stdin", rows);
            }
            schema.execute("analyze " + Schema.quoted(table));
        }
        foreignKeys.forEach(schema::execute);
        manifest.sequences().forEach(schema::setSequence);
    }
}
