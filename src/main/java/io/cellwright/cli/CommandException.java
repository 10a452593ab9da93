package io.cellwright.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Ends a command with a message and an exit code. */
final class CommandException extends RuntimeException {

    private static final long serialVersionUID = 1;

    private final int exitCode;

    CommandException(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    static CommandException cannotRead(Path file, IOException cause) {
        return new CommandException(ExitCode.BAD_INPUT, "Cannot read " + file + ": " + reason(cause));
    }

    static CommandException cannotWrite(Path file, IOException cause) {
        return new CommandException(ExitCode.FAILED, "Cannot write " + file + ": " + reason(cause));
    }

    int exitCode() {
        return exitCode;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder.";
        }
        return cause instanceof AccessDeniedException ? "permission is denied." : String.valueOf(cause.getMessage());
    }
}
