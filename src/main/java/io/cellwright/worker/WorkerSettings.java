package io.cellwright.worker;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DataSizeUnit;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.util.unit.DataSize;
import org.springframework.util.unit.DataUnit;

/**
 * The settings under {@code cellwright.worker}.
 *
 * @param cores for all solves together; null for all that the JVM sees, which heeds a container's limit
 * @param memory for all solver processes together; null for what the service itself leaves
 * @param threadsPerJob the most threads for a job that names no number
 * @param maxAttempts the number of failed runs at which a job has failed
 * @param jvmOptions added to each solver process's
 */
@ConfigurationProperties(value = "cellwright.worker", ignoreUnknownFields = false)
record WorkerSettings(
        @Nullable Integer cores,
        @DataSizeUnit(DataUnit.MEGABYTES) @Nullable DataSize memory,
        @DefaultValue("8") int threadsPerJob,

        @DefaultValue("2s") @DurationUnit(ChronoUnit.SECONDS)
        Duration heartbeat,

        @DefaultValue("3") int maxAttempts,
        @DefaultValue List<String> jvmOptions) {

    static final int MISSED_HEARTBEATS = 5;

    private static final DataSize LEAST_MEMORY = DataSize.ofMegabytes(256);
    /** What the service needs beside its heap, an embedded PostgreSQL included. */
    private static final DataSize SERVICE_OVERHEAD = DataSize.ofMegabytes(512);

    WorkerSettings {
        if ((cores != null && cores < 1) || threadsPerJob < 1 || maxAttempts < 1) {
            throw new IllegalArgumentException("cores, threads-per-job and max-attempts must be at least 1");
        }
        if (memory != null && memory.compareTo(LEAST_MEMORY) < 0) {
            throw new IllegalArgumentException("memory must be at least 256MB");
        }
        if (heartbeat.toMillis() < 100) {
            throw new IllegalArgumentException("heartbeat must be at least 100ms");
        }
    }

    int usableCores() {
        return cores == null ? Runtime.getRuntime().availableProcessors() : cores;
    }

    /** The operating system's bean reports a container's limit where there is one. */
    long usableMemory() {
        if (memory != null) {
            return memory.toBytes();
        }
        long total =
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
        return Math.max(LEAST_MEMORY.toBytes(), total - Runtime.getRuntime().maxMemory() - SERVICE_OVERHEAD.toBytes());
    }

    /** The silence after which a worker counts as dead. */
    Duration deadAfter() {
        return heartbeat.multipliedBy(MISSED_HEARTBEATS);
    }
}
