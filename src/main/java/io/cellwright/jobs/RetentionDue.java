package io.cellwright.jobs;

import java.time.Instant;

/** Published before the jobs that ended before the cutoff are deleted, so that what holds on to them can go first. */
public record RetentionDue(Instant cutoff) {}
