package io.cellwright.worker;

import io.cellwright.jobs.JobSignals;
import io.cellwright.jobs.Jobs;
import io.cellwright.jobs.Runs;
import io.cellwright.platform.Role;
import java.time.Clock;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Starts a worker on the nodes whose role asks for one. */
@Configuration(proxyBeanMethods = false)
class WorkerConfiguration {

    @Bean
    @Nullable
    Worker worker(
            Role role,
            WorkerSettings settings,
            DataSource dataSource,
            Jobs jobs,
            Runs runs,
            JobRunner runner,
            FailedRuns failedRuns,
            JobSignals signals,
            Clock clock) {
        return role.runsJobs()
                ? new Worker(settings, dataSource, jobs, runs, runner, failedRuns, signals, clock)
                : null;
    }
}
