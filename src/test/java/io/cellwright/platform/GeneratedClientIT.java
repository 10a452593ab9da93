package io.cellwright.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.support.ApiTest;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.AntPathMatcher;

/** Makes the Java client with the commands of the manual, and runs programs on it. */
class GeneratedClientIT extends ApiTest {

    /** The build puts the generator here, and the client's libraries that the tests do not have anyway. */
    private static final Path TOOLS = Path.of("target", "client-tools").toAbsolutePath();

    private static final Path JAVA_BIN = Path.of(System.getProperty("java.home"), "bin");

    @TempDir
    private static Path folder;

    @BeforeAll
    static void generateAndCompile() throws IOException, InterruptedException {
        Files.copy(TOOLS.resolve("openapi-generator-cli.jar"), folder.resolve("openapi-generator-cli.jar"));
        Files.copy(Path.of("openapi.yaml"), folder.resolve("openapi.yaml"));
        run(folder, List.of("sh", "-ec", blockOfManual("sh")));
        assertThat(Files.readString(Path.of("docs/integration.md")))
                .contains(Files.readString(folder.resolve("client/.openapi-generator/VERSION"))
                        .strip());

        Path example = Files.writeString(folder.resolve("Example.java"), """
                import java.io.File;
                import java.util.List;
                import org.openapitools.client.*;
                import org.openapitools.client.api.*;
                import org.openapitools.client.model.*;
                public class Example { public static void main(String[] args) throws Exception { %s } }
                """.formatted(blockOfManual("java")
                .replace("\"http://127.0.0.1:8080\"", "args[0]")
                .replace("(20.0)", "(2.0)")));
        List<String> javac = new ArrayList<>(
                List.of(JAVA_BIN.resolve("javac").toString(), "-J-XX:TieredStopAtLevel=1", "-proc:none"));
        javac.addAll(
                List.of("-encoding", "UTF-8", "-d", folder.resolve("classes").toString()));
        try (Stream<Path> files = Files.walk(folder.resolve("client/src/main/java"))) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(javac::add);
        }
        javac.addAll(List.of(example.toString(), "src/test/client/EveryRoute.java"));
        run(Path.of("."), javac);
    }

    @Test
    void everyRouteIsDriven(@TempDir Path files) throws IOException, InterruptedException {
        List<String> answered = program("EveryRoute", files.toString()).lines().toList();

        List<String> routes = new ArrayList<>();
        new OpenAPIV3Parser()
                .read("openapi.yaml")
                .getPaths()
                .forEach((path, item) ->
                        item.readOperationsMap().keySet().forEach(method -> routes.add(method + " " + path)));
        AntPathMatcher paths = new AntPathMatcher();
        List<String> driven = answered.stream()
                .flatMap(
                        call -> routes.stream()
                                .filter(route -> paths.match(route, call))
                                .min(paths.getPatternComparator(call))
                                .stream())
                .toList();
        assertThat(routes).isNotEmpty().isSubsetOf(driven);
    }

    @Test
    void theManualsExamplePrintsACost() throws IOException, InterruptedException {
        assertThat(Double.parseDouble(program("Example"))).isPositive();
    }

    /** With the default character set of Java 17 on a Western Windows. */
    private String program(String name, String... more) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA_BIN.resolve("java").toString()));
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-Dfile.encoding=windows-1252"));
        command.addAll(List.of("-Djava.io.tmpdir=" + folder, name, api.uri("").toString()));
        command.addAll(List.of(more));
        return run(Path.of("."), command);
    }

    private static String blockOfManual(String language) throws IOException {
        Matcher block = Pattern.compile("(?s)## With a generated client.*?```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/integration.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    /** Returns the standard output of a command that must succeed. */
    private static String run(Path directory, List<String> command) throws IOException, InterruptedException {
        Path output = folder.resolve("output");
        Path errors = folder.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().merge("PATH", JAVA_BIN.toString(), (rest, bin) -> bin + File.pathSeparator + rest);
        builder.environment()
                .put(
                        "CLASSPATH",
                        String.join(
                                File.pathSeparator,
                                folder.resolve("classes").toString(),
                                TOOLS.resolve("libraries") + File.separator + "*",
                                System.getProperty("java.class.path")));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0)
                    .as(new String(Files.readAllBytes(errors), StandardCharsets.ISO_8859_1))
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(output, StandardCharsets.ISO_8859_1);
    }
}
