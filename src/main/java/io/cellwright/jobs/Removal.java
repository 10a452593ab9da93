package io.cellwright.jobs;

import io.cellwright.platform.errors.ApiException;
import java.util.UUID;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Deletes ended jobs, with their plans and history. */
@Component
class Removal {

    private final JdbcClient jdbc;
    private final Jobs jobs;

    Removal(JdbcClient jdbc, Jobs jobs) {
        this.jdbc = jdbc;
        this.jobs = jobs;
    }

    void delete(UUID id) {
        if (!jobs.get(id).status().hasEnded()) {
            throw ApiException.conflict("Job " + id + " has not ended. Cancel it first.");
        }
        if (!deleteUnlessInUse(id)) {
            throw ApiException.conflict("Job " + id + " is a run of a study. Delete the study instead.");
        }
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
