package io.cellwright.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;

/** Drains what the child and its native libraries print, and keeps the last lines to explain a crash. */
final class ChildOutput {

    private static final System.Logger LOG = System.getLogger(ChildOutput.class.getName());
    private static final int LINES_KEPT = 30;
    private static final int LONGEST_LINE = 300;

    private final Deque<String> lines = new ArrayDeque<>();
    private final Thread reader;

    ChildOutput(Process process) {
        reader = new Thread(() -> drain(process.getInputStream()), "solver-output-" + process.pid());
        reader.setDaemon(true);
        reader.start();
    }

    /** The last lines of a process that has ended. */
    String tail() throws InterruptedException {
        reader.join(500);
        synchronized (lines) {
            return String.join("\n", lines);
        }
    }

    private void drain(InputStream output) {
        try (BufferedReader text = new BufferedReader(new InputStreamReader(output, Charset.defaultCharset()))) {
            text.lines().forEach(this::keep);
        } catch (IOException | UncheckedIOException e) {
            // The process was killed.
        }
    }

    private void keep(String line) {
        LOG.log(System.Logger.Level.DEBUG, line);
        synchronized (lines) {
            lines.addLast(line.substring(0, Math.min(line.length(), LONGEST_LINE)));
            if (lines.size() > LINES_KEPT) {
                lines.removeFirst();
            }
        }
    }
}
