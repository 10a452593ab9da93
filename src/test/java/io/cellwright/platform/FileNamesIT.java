package io.cellwright.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.Cellwright;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The shell makes the accented name, since the tests themselves may run under the POSIX locale. */
@EnabledOnOs(OS.LINUX)
class FileNamesIT {

    private static final String PREPARE = """
            cafe=$(printf 'caf\\303\\251'); mkdir "$cafe"; ln -s "$cafe" link
            cellwright() { LC_ALL=POSIX "$JAVA" -XX:TieredStopAtLevel=1 %s "$@"; }
            """.formatted(Cellwright.class.getName());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cellwright --server.port=0 --cellwright.data-dir=\"$cafe/data\"",
                "cellwright restore \"$BACKUP\" --cellwright.data-dir=link",
                "cd \"$cafe\"; cellwright restore \"$BACKUP\"",
                "cellwright solve \"$cafe.json\""
            })
    void aNameThatTheLocaleLacksIsRefusedWithItsRemedy(String command, @TempDir Path folder) throws Exception {
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", PREPARE + command)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        shell.environment()
                .put(
                        "BACKUP",
                        Path.of("src/test/releases/1-c951ca4/backup.zip")
                                .toAbsolutePath()
                                .toString());

        Process run = shell.start();

        assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("caf", "LC_ALL=C.UTF-8")
                .doesNotContain("\tat ");
        assertThat(run.waitFor()).isNotZero();
    }
}
