package io.cellwright.process;

import java.io.IOException;
import java.io.UncheckedIOException;

/** What tests do to solver processes from outside. */
public final class Processes {

    private Processes() {}

    /** An orphan that has exited stays listed until init collects it, which the init of a container may never do. */
    public static boolean hasEnded(ProcessHandle process) {
        return !process.isAlive() || process.info().command().isEmpty();
    }

    /** As a library that never returns, and worse: not even the child's own threads answer. */
    static void freeze(long pid) {
        try {
            new ProcessBuilder("sh", "-c", "kill -STOP " + pid).start().onExit().join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
