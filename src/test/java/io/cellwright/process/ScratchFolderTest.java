package io.cellwright.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchFolderTest {

    @TempDir
    private Path temp;

    @Test
    void aNewFolderSweepsTheAbandonedAndSparesTheLivingAndTheForeign() throws IOException {
        Path foreign = Files.createDirectory(temp.resolve("cellwright-data"));
        Path abandoned = Files.createDirectories(temp.resolve("cellwright-solver-1/libraries"))
                .getParent();
        try (ScratchFolder living = ScratchFolder.createIn(temp, "solver")) {
            // What a killed owner leaves: the lock file, with no lock on it.
            Files.createFile(abandoned.resolve(ScratchFolder.LOCK));

            ScratchFolder.createIn(temp, "web").close();

            assertThat(temp.toFile().listFiles())
                    .containsExactlyInAnyOrder(foreign.toFile(), living.path().toFile());
        }
    }
}
