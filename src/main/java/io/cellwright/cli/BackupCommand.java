package io.cellwright.cli;

import io.cellwright.platform.backup.Backup;
import io.cellwright.platform.backup.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "backup", description = "Writes the whole database to a file. The service may be running.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BackupCommand implements Callable<Integer> {

    @CommandLine.Parameters(paramLabel = "FILE", description = "The zip file to write.")
    private Path file;

    @Mixin
    private DatabaseOptions database;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws SQLException {
        try {
            Manifest written = database.read(login -> Backup.write(login, file));
            command.commandLine().getErr().println("Wrote " + file + " with the rows " + written.rows() + ".");
            return ExitCode.DONE;
        } catch (IOException e) {
            throw CommandException.cannotWrite(file, e);
        }
    }
}
