package io.cellwright.platform.backup;

/** A backup or restore that cannot be done. The message says why, and what to do. */
public final class BackupException extends RuntimeException {

    private static final long serialVersionUID = 1;

    BackupException(String message) {
        super(message);
    }
}
