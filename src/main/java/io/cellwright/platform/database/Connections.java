package io.cellwright.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Opens the pool's connections and remembers them, because the pool cannot break one that is in use. */
final class Connections extends DelegatingDataSource {

    private static final Logger LOG = LoggerFactory.getLogger(Connections.class);

    private final Set<Connection> opened = Collections.newSetFromMap(new WeakHashMap<>());

    Connections(DataSource driver) {
        super(driver);
    }

    @Override
    public Connection getConnection() throws SQLException {
        return remember(super.getConnection());
    }

    @Override
    public Connection getConnection(String user, String password) throws SQLException {
        return remember(super.getConnection(user, password));
    }

    /** Frees every thread that waits for a database which will not answer. */
    synchronized void abortAll() {
        for (Connection connection : opened) {
            try {
                connection.abort(Runnable::run);
            } catch (SQLException e) {
                LOG.debug("A connection could not be aborted", e);
            }
        }
        opened.clear();
    }

    private synchronized Connection remember(Connection connection) {
        opened.add(connection);
        return connection;
    }
}
