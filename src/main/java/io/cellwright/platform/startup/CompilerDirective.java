package io.cellwright.platform.startup;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Holds HotSpot's optimizing compiler back during the start, where it would take a whole core for code that runs once.
 * A method that it passes over keeps the quick compiler's code for good. So it still takes the JDK's text, collections
 * and streams, which large imports need later.
 */
final class CompilerDirective {
    private static final List<String> DIRECTIVES = List.of("""
            {match: [
                "java/lang/String*.*", "java/lang/AbstractStringBuilder.*", "java/util/*Map*.*", "java/util/*List*.*",
                "java/util/Arrays*.*", "java/util/zip/*.*", "java/util/regex/*.*", "java/io/*.*", "java/nio/*.*",
                "sun/nio/*.*", "sun/security/provider/*.*"],
             c2: {Exclude: false}}
            """, """
            {match: "*.*", c2: {Exclude: true}}
            """);

    private CompilerDirective() {}

    /** Gives false on a JVM that takes no directives, or without a folder for temporary files. */
    static boolean add() {
        try {
            Path file = Files.createTempFile("cellwright-compiler-", ".json");
            try {
                Files.writeString(file, "[" + String.join(",", DIRECTIVES) + "]");
                return command("compilerDirectivesAdd", file.toString()).contains("added");
            } finally {
                // Unlike Files.delete it cannot fail, which would leave the directives in force for good.
                var unused = file.toFile().delete();
            }
        } catch (IOException | JMException | JMRuntimeException | InvalidPathException e) {
            return false;
        }
    }

    /** Only after {@link #add} has succeeded, since it would else take away directives of the user's. */
    static void remove() {
        try {
            for (int left = DIRECTIVES.size(); left > 0; left--) {
                var unused = command("compilerDirectivesRemove");
            }
        } catch (JMException e) {
            throw new IllegalStateException("The optimizing compiler could not be released", e);
        }
    }

    static String command(String name, String... arguments) throws JMException {
        boolean bare = arguments.length == 0;
        return String.valueOf(ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        name,
                        bare ? new Object[0] : new Object[] {arguments},
                        bare ? new String[0] : new String[] {String[].class.getName()}));
    }
}
