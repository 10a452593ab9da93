package io.cellwright.platform.postgres;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A program that has run to its end, with all that it printed. */
record Command(boolean succeeded, String output) {

    static Command run(List<String> words, Path folder) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        // PGDATA, PGPORT and the like belong to some other server, and our keys are none of its business.
        builder.environment().keySet().removeIf(name -> name.matches("(PG|LC_|CELLWRIGHT_|SPRING_).*"));
        builder.environment().put("LC_ALL", "C");
        // Not a pipe: on Windows the server would inherit it and never let it end.
        Path printed = folder.resolve("command.log");
        try {
            int exitCode = builder.redirectOutput(printed.toFile()).start().waitFor();
            return new Command(exitCode == 0, new String(Files.readAllBytes(printed), StandardCharsets.UTF_8).strip());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted while " + words.get(0) + " ran", e);
        }
    }

    static boolean works(List<String> words, Path folder) {
        try {
            return run(words, folder).succeeded();
        } catch (IOException notInstalled) {
            return false;
        }
    }
}
