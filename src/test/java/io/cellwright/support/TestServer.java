package io.cellwright.support;

import io.cellwright.platform.postgres.EmbeddedPostgres;
import io.cellwright.platform.postgres.Login;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.boot.SpringApplication;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** One PostgreSQL server for the whole test run: a container where Docker answers, and the embedded one elsewhere. */
final class TestServer {

    private static Login login;

    private TestServer() {}

    static synchronized Login login() {
        if (login == null) {
            login = DockerClientFactory.instance().isDockerAvailable() ? container() : embedded();
        }
        return login;
    }

    private static Login container() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:18");
        container.start();
        return new Login(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static Login embedded() {
        try {
            Path folder = Files.createTempDirectory("cellwright-test-database");
            EmbeddedPostgres postgres = EmbeddedPostgres.start(folder);
            // These handlers run after Spring has closed its contexts, which still need the database.
            SpringApplication.getShutdownHandlers().add(() -> remove(postgres, folder));
            return postgres.login();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void remove(EmbeddedPostgres postgres, Path folder) {
        try {
            postgres.close();
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
