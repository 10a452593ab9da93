package io.cellwright.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.support.TestDatabase;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.junit.jupiter.api.Test;

class OwnTablesIT {
    @Test
    void theyAreWhatEachMigrationLeaves() throws SQLException {
        DataSource database = TestDatabase.create().login().dataSource();
        MigrationInfo[] migrations =
                Flyway.configure().dataSource(database).load().info().all();
        assertThat(migrations).isNotEmpty();

        for (MigrationInfo migration : migrations) {
            Flyway.configure()
                    .dataSource(database)
                    .target(migration.getVersion())
                    .load()
                    .migrate();
            try (Connection connection = database.getConnection()) {
                Schema schema = new Schema(connection);
                assertThat(OwnTables.at(migration.getVersion().getVersion()))
                        .isEqualTo(schema.tables().stream().collect(Collectors.toMap(table -> table, schema::columns)));
            }
        }
    }
}
