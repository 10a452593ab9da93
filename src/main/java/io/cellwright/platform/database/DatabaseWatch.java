package io.cellwright.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks the database twice a second whether it is there, over a connection of its own.
 *
 * <p>A timeout on every socket cannot tell a slow query from a server that hangs. This can: only the second also
 * leaves the watch's trivial question, and then a new connection, unanswered.
 */
final class DatabaseWatch implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(DatabaseWatch.class);
    private static final long PERIOD_MILLIS = 500;
    private static final String TOO_MANY_CONNECTIONS = "53300";

    private final DataSource probes;
    private final DataSource pool;
    private final int patienceSeconds;
    private final Runnable whenAway;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread watcher = new Thread(task, "database-watch");
        watcher.setDaemon(true);
        return watcher;
    });

    private @Nullable Connection probe;
    private volatile boolean away;

    DatabaseWatch(DataSource probes, DataSource pool, int patienceSeconds, Runnable whenAway) {
        this.probes = probes;
        this.pool = pool;
        this.patienceSeconds = patienceSeconds;
        this.whenAway = whenAway;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // look() catches what the driver throws
    void start() {
        thread.scheduleWithFixedDelay(this::look, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    }

    boolean isAway() {
        return away;
    }

    @Override
    public void close() {
        thread.execute(this::dropProbe);
        thread.shutdown();
    }

    private void look() {
        try {
            if (probe == null || !probe.isValid(patienceSeconds)) {
                dropProbe();
                probe = probes.getConnection();
            }
            if (away) {
                // The pool reconnects with a backoff. Until it has, a request would still fail.
                pool.getConnection().close();
            }
            foundThere();
        } catch (SQLTransientConnectionException poolStillEmpty) {
            LOG.debug("The database is back, but the pool has not reconnected yet", poolStillEmpty);
        } catch (SQLException e) {
            if (TOO_MANY_CONNECTIONS.equals(e.getSQLState())) {
                foundThere();
            } else {
                foundAway(e);
            }
        }
    }

    private void foundThere() {
        if (away) {
            LOG.info("The database is back");
        }
        away = false;
    }

    private void foundAway(SQLException cause) {
        if (!away) {
            LOG.warn("The database is away, and requests get 503 until it is back: {}", cause.getMessage());
        }
        away = true;
        whenAway.run();
    }

    private void dropProbe() {
        try {
            if (probe != null) {
                probe.close();
            }
        } catch (SQLException e) {
            LOG.debug("The watch's connection did not close cleanly", e);
        }
        probe = null;
    }
}
