package io.cellwright.jobs;

/** Why a job failed and what to do about it, as sentences. */
public record Failure(String cause, String remedy) {}
