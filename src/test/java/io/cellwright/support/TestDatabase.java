package io.cellwright.support;

import io.cellwright.platform.postgres.Login;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** An empty database of its own on the PostgreSQL server that all tests share. */
public record TestDatabase(Login login) {

    public static TestDatabase create() {
        Login server = TestServer.login();
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        new TestDatabase(server).jdbc().sql("create database " + name).update();
        return new TestDatabase(
                new Login(server.url().replaceFirst("/[^/]*$", "/" + name), server.user(), server.password()));
    }

    public JdbcClient jdbc() {
        return JdbcClient.create(new DriverManagerDataSource(login.url(), login.user(), login.password()));
    }

    /** The arguments that point a service at this database. */
    public List<String> settings() {
        return List.of(
                "--spring.datasource.url=" + login.url(),
                "--spring.datasource.username=" + login.user(),
                "--spring.datasource.password=" + login.password());
    }
}
