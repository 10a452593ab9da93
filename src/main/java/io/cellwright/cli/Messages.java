package io.cellwright.cli;

import java.io.PrintWriter;
import java.io.Writer;

/** What a solve says on standard error. A quiet one leaves out its progress, and still warns. */
record Messages(PrintWriter err, boolean quiet) {

    PrintWriter progress() {
        return quiet ? new PrintWriter(Writer.nullWriter()) : err;
    }

    void warn(String warning) {
        err.println("Warning: " + warning);
    }
}
