package io.cellwright.cli;

import io.cellwright.platform.postgres.EmbeddedPostgres;
import io.cellwright.platform.postgres.Login;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The database of a command, named by the same settings and environment variables as the service's. */
final class DatabaseOptions {

    @Option(
            names = "--cellwright.data-dir",
            paramLabel = "DIR",
            defaultValue =
                    "${env:CELLWRIGHT_DATA_DIR:-${env:CELLWRIGHT_DATADIR:-" + EmbeddedPostgres.USUAL_FOLDER + "}}",
            description = "The embedded database's folder. Default: CELLWRIGHT_DATA_DIR, or else "
                    + EmbeddedPostgres.USUAL_FOLDER + ".")
    private Path folder = Path.of(EmbeddedPostgres.USUAL_FOLDER);

    @Option(
            names = "--spring.datasource.url",
            paramLabel = "URL",
            description = "A server instead: jdbc:postgresql://HOST:PORT/DATABASE. Default: SPRING_DATASOURCE_URL.")
    private @Nullable String url = System.getenv("SPRING_DATASOURCE_URL");

    @Option(
            names = "--spring.datasource.username",
            paramLabel = "USER",
            description = "Default: SPRING_DATASOURCE_USERNAME.")
    private @Nullable String user = System.getenv("SPRING_DATASOURCE_USERNAME");

    @Option(
            names = "--spring.datasource.password",
            paramLabel = "TEXT",
            description = "Default: SPRING_DATASOURCE_PASSWORD.")
    private @Nullable String password = System.getenv("SPRING_DATASOURCE_PASSWORD");

    /** Works on a database that exists. An embedded one may be in use by the service, or stopped. */
    <T> T read(Task<T> task) throws IOException, SQLException {
        if (url == null || url.isBlank()) {
            if (!EmbeddedPostgres.existsIn(folder)) {
                throw new CommandException(
                        ExitCode.FAILED,
                        "There is no database in " + folder.toAbsolutePath()
                                + ". Name its folder with --cellwright.data-dir=DIR.");
            }
            Optional<Login> running = EmbeddedPostgres.runningIn(folder);
            if (running.isPresent()) {
                return task.runOn(running.get());
            }
        }
        return write(task);
    }

    /** Works on a server, or on an embedded database that nothing else uses, which is created where it is missing. */
    <T> T write(Task<T> task) throws IOException, SQLException {
        if (url != null && !url.isBlank()) {
            Login server = new Login(url, user, password);
            server.check();
            return task.runOn(server);
        }
        try (EmbeddedPostgres postgres = EmbeddedPostgres.start(folder)) {
            return task.runOn(postgres.login());
        }
    }

    interface Task<T> {
        T runOn(Login database) throws IOException, SQLException;
    }
}
