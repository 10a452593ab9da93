package io.cellwright.cli;

import io.cellwright.platform.backup.BackupFile;
import io.cellwright.platform.backup.Manifest;
import io.cellwright.platform.backup.Restore;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "restore", description = "Fills a new data directory or an empty database from a backup.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class RestoreCommand implements Callable<Integer> {

    @CommandLine.Parameters(paramLabel = "FILE", description = "A file that the backup command wrote.")
    private Path file;

    @Mixin
    private DatabaseOptions database;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws SQLException {
        try (BackupFile backup = BackupFile.open(file)) {
            Manifest restored = database.write(login -> Restore.into(login, backup));
            command.commandLine().getErr().println("Restored the rows " + restored.rows() + ".");
            return ExitCode.DONE;
        } catch (IOException e) {
            throw CommandException.cannotRead(file, e);
        }
    }
}
