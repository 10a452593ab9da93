package io.cellwright.platform.backup;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What the catalogue says of Cellwright's tables. Asking it means that a new table is never left out of a backup. */
final class Schema {

    private static final String HISTORY = "flyway_schema_history";

    private final PGConnection driver;
    private final JdbcClient jdbc;

    Schema(Connection connection) throws SQLException {
        this.driver = connection.unwrap(PGConnection.class);
        this.jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    CopyManager copier() throws SQLException {
        return driver.getCopyAPI();
    }

    /** All but Flyway's own, which a restore writes anew. */
    List<String> tables() {
        return texts("select tablename from pg_tables where schemaname = current_schema() and tablename <> '" + HISTORY
                + "' order by 1");
    }

    Optional<String> version() {
        if (texts("select tablename from pg_tables where schemaname = current_schema() and tablename = '" + HISTORY
                        + "'")
                .isEmpty()) {
            return Optional.empty();
        }
        return texts("select version from " + HISTORY
                        + " where success and version is not null order by installed_rank desc")
                .stream()
                .findFirst();
    }

    boolean hasRows(String table) {
        return !texts("select 'row' from " + quoted(table) + " limit 1").isEmpty();
    }

    Map<String, Long> sequences() {
        Map<String, Long> values = new TreeMap<>();
        jdbc.sql(
                        "select sequencename, last_value from pg_sequences where schemaname = current_schema() and last_value is not null")
                .query(row -> {
                    values.put(row.getString(1), row.getLong(2));
                });
        return values;
    }

    void setSequence(String name, long value) {
        jdbc.sql("select setval(?::regclass, ?)")
                .params(quoted(name), value)
                .query()
                .singleValue();
    }

    /** Drops every foreign key, so that tables can be filled in any order. Returns the statements that add them again. */
    List<String> dropForeignKeys() {
        String keys =
                " from pg_constraint where contype = 'f' and connamespace = (select oid from pg_namespace where nspname = current_schema())";
        List<String> additions = texts(
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid))"
                        + keys);
        texts("select format('alter table %s drop constraint %I', conrelid::regclass, conname)" + keys)
                .forEach(this::execute);
        return additions;
    }

    void execute(String statement) {
        jdbc.sql(statement).update();
    }

    static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    private List<String> texts(String query) {
        return jdbc.sql(query).query((row, number) -> row.getString(1)).list();
    }
}
