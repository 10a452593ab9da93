package io.cellwright.jobs;

/** Published once for each job, inside the transaction that ends it, on the node that ends it. */
public record JobEnded(Job job) {}
