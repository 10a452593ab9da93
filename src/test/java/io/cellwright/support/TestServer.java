package io.cellwright.support;

import io.cellwright.platform.postgres.EmbeddedPostgres;
import io.cellwright.platform.postgres.Login;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.springframework.jdbc.core.simple.JdbcClient;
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
            Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(postgres, folder)));
            return postgres.login();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void remove(EmbeddedPostgres postgres, Path folder) {
        try {
            awaitLastClient(postgres.login());
            postgres.close();
            FileSystemUtils.deleteRecursively(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Spring closes its contexts in a shutdown hook of its own, and they need the database until then. */
    private static void awaitLastClient(Login server) {
        JdbcClient.StatementSpec others = new TestDatabase(server)
                .jdbc()
                .sql(
                        "select count(*) from pg_stat_activity where datname like 'test%' and backend_type = 'client backend'");
        for (int look = 0; look < 75 && others.query(Long.class).single() > 0; look++) {
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
    }
}
