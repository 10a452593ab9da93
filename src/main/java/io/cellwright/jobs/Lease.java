package io.cellwright.jobs;

import java.util.UUID;

/**
 * A worker's right to a job.
 *
 * @param token the version of the queue entry when it was picked. It rises with every pick, so it fences off all
 *     earlier workers
 */
public record Lease(UUID job, long token) {}
