package io.cellwright.platform.backup;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What the catalogue says of the schema's tables. Asking it means that a new table is never left out of a backup. */
final class Schema {

    private static final String HISTORY = "flyway_schema_history";

    private final PGConnection driver;
    private final JdbcClient jdbc;

    Schema(Connection connection) throws SQLException {
        this.driver = connection.unwrap(PGConnection.class);
        this.jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    /** Returns the number of rows. COPY refuses some kinds of table by name, but takes a query on any. */
    long copyOut(String table, List<String> columns, OutputStream rows) throws IOException, SQLException {
        String query = "select " + listed(columns) + " from only " + quoted(table);
        return driver.getCopyAPI().copyOut("copy (" + query + ") to stdout", rows);
    }

    long copyIn(String table, List<String> columns, InputStream rows) throws IOException, SQLException {
        return driver.getCopyAPI().copyIn("copy " + quoted(table) + " (" + listed(columns) + ") from stdin", rows);
    }

    /** All but Flyway's own, which a restore writes anew. */
    List<String> tables() {
        return texts("select tablename from pg_tables where schemaname = current_schema() and tablename <> '" + HISTORY
                + "' order by 1");
    }

    /** All but those that the database computes. */
    List<String> columns(String table) {
        return texts("""
                select attname from pg_attribute
                where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
                order by attnum""", quoted(table));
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

    boolean mayRead(String table) {
        return !texts("select 'yes' where has_table_privilege(?, 'select')", quoted(table))
                .isEmpty();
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

    /** Does nothing where there is no such sequence. */
    void setSequence(String name, long value) {
        jdbc.sql("select setval(to_regclass(?), ?)")
                .params(quoted(name), value)
                .query()
                .listOfRows();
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

    private static String listed(List<String> columns) {
        return columns.stream().map(Schema::quoted).collect(Collectors.joining(", "));
    }

    private List<String> texts(String query, Object... parameters) {
        return jdbc.sql(query)
                .params(parameters)
                .query((row, number) -> row.getString(1))
                .list();
    }
}
