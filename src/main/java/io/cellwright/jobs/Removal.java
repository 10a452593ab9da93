package io.cellwright.jobs;

import java.util.UUID;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Deletes ended jobs, with their plans and history. */
@Component
class Removal {

    private final JdbcClient jdbc;

    Removal(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** For a job that has ended. What uses a job says so with a foreign key. */
    boolean deleteUnlessInUse(UUID id) {
        try {
            jdbc.sql("delete from jobs where id = ?").param(id).update();
            return true;
        } catch (DataIntegrityViolationException inUse) {
            return false;
        }
    }
}
