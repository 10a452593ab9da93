package io.cellwright.platform;

/** The work that one copy of the service does. */
public enum Role {
    /** Answers requests and solves nothing. */
    API,
    /** Solves jobs, and answers only health checks and metrics. */
    WORKER,
    BOTH;

    public boolean servesApi() {
        return this != WORKER;
    }

    public boolean runsJobs() {
        return this != API;
    }
}
