package io.cellwright.jobs;

import io.cellwright.model.Plan;

/**
 * A solve has found its last plan, and its job is about to end. It is published on the worker's thread outside any
 * transaction, so a listener may take some seconds. It may be published twice.
 */
public record SolveEnding(Job job, Plan plan) {}
