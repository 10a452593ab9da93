package io.cellwright.platform.startup;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * Keeps HotSpot's optimizing compiler off the framework's code that is hot only during the start. It would take a whole
 * core for that. The quick compiler still compiles that code, and all other code is optimized as usual.
 */
final class CompilerDirective {
    private static final String DIRECTIVE = """
            [{match: [
                "org/springframework/asm/*.*", "org/springframework/beans/*.*", "org/springframework/boot/*.*",
                "org/springframework/context/*.*", "org/springframework/core/*.*",
                "org/springframework/transaction/annotation/*.*", "net/bytebuddy/*.*",
                "jdk/internal/org/*.*", "jdk/internal/loader/*.*", "jdk/internal/jimage/*.*", "sun/reflect/*.*",
                "java/lang/ClassLoader.*", "java/net/URL*.*", "java/util/function/BiPredicate*.*"],
              c2: {Exclude: true}}]
            """;

    private CompilerDirective() {}

    /** Gives false on a JVM that takes no directives, or without a folder for temporary files. */
    static boolean spareStartupCode() {
        try {
            Path file = Files.createTempFile("cellwright-compiler-", ".json");
            try {
                Files.writeString(file, DIRECTIVE);
                Object answer = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "compilerDirectivesAdd",
                                new Object[] {new String[] {file.toString()}},
                                new String[] {String[].class.getName()});
                return String.valueOf(answer).contains("added");
            } finally {
                Files.delete(file);
            }
        } catch (IOException | JMException | JMRuntimeException | InvalidPathException e) {
            return false;
        }
    }
}
