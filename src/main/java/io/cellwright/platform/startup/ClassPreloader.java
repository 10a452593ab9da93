package io.cellwright.platform.startup;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.springframework.core.io.ClassPathResource;

/**
 * Loads the classes that the start will need on a second core, ahead of the main thread, which else spends a third of
 * its time on that. No class is initialized, so no library code runs early.
 */
final class ClassPreloader {
    /** One name a line, in the order of a start. docs/architecture.md says how to write it anew. */
    private static final String LIST = "/startup-classes.txt";

    private ClassPreloader() {}

    static List<String> names() {
        try {
            return new ClassPathResource(LIST, ClassPreloader.class)
                    .getContentAsString(StandardCharsets.UTF_8)
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives false for a class that a library has dropped, or that needs one which is not in the jar. */
    static boolean load(String name) {
        try {
            // Asking for its members makes the JVM verify and link a class.
            var unused = Class.forName(name, false, ClassPreloader.class.getClassLoader())
                    .getDeclaredConstructors();
            return true;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }
}
