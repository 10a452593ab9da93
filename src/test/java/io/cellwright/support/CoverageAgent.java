package io.cellwright.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/**
 * Saves what JaCoCo has counted in this JVM, several times a second. JaCoCo itself saves only in a shutdown hook, and
 * solver processes and many of the tests' services end without one. The Maven profile {@code coverage} attaches it.
 */
public final class CoverageAgent {

    private static final Duration PAUSE = Duration.ofMillis(250);

    private final Path file;

    private CoverageAgent(Path file) {
        this.file = file;
    }

    public static void premain(String folder) throws IOException {
        CoverageAgent agent =
                new CoverageAgent(Files.createDirectories(Path.of(folder)).resolve(UUID.randomUUID() + ".exec"));
        Thread saver = new Thread(agent::keepSaving, "coverage");
        saver.setDaemon(true);
        saver.start();
        Runtime.getRuntime().addShutdownHook(new Thread(agent::save));
    }

    /** The options with which another JVM is measured as this one is. None outside that profile. */
    public static List<String> options() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.matches("-javaagent:.*(org\\.jacoco\\.agent|coverage-agent).*"))
                .toList();
    }

    private void keepSaving() {
        while (true) {
            LockSupport.parkNanos(PAUSE.toNanos());
            save();
        }
    }

    /** By a move, so that a kill leaves no half file. */
    private synchronized void save() {
        try {
            Object jacoco = Class.forName("org.jacoco.agent.rt.RT")
                    .getMethod("getAgent")
                    .invoke(null);
            byte[] counts = (byte[]) Class.forName("org.jacoco.agent.rt.IAgent")
                    .getMethod("getExecutionData", boolean.class)
                    .invoke(jacoco, false);
            Files.move(Files.write(Path.of(file + ".part"), counts), file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("JaCoCo's agent must come before this one", e);
        }
    }
}
