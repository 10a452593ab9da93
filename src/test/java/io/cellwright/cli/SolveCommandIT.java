package io.cellwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.cellwright.Cellwright;
import io.cellwright.formats.json.ModelJson;
import io.cellwright.model.Plan;
import io.cellwright.process.Processes;
import io.cellwright.support.CoverageAgent;
import io.cellwright.support.Examples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SolveCommandIT {

    private static final Path SHOP = Examples.path("paper-1");

    @TempDir
    private Path folder;

    @Test
    void solvesWritesItsFilesAndGoesOnFromItsOwnResult() throws IOException {
        Path report = folder.resolve("report.html");
        Path workbook = folder.resolve("plan.xlsx");

        CommandRun run = CommandRun.of(
                        "solve",
                        SHOP,
                        "--lambda2=0",
                        "--gap-tolerance=0",
                        "--alpha",
                        0,
                        "--report",
                        report,
                        "--workbook",
                        workbook)
                .expect(0);

        double objective = run.json().get("objective").asDouble();
        assertThat(objective).isCloseTo(249_140.64, within(25.0));
        assertThat(run.json().get("outcome").asString()).isEqualTo("OPTIMAL");
        assertThat(run.err()).contains("objective", "gap", "OPTIMAL");
        assertThat(report).content(StandardCharsets.UTF_8).contains("<html", "<svg");
        try (ZipFile xlsx = new ZipFile(workbook.toFile())) {
            assertThat(xlsx.getEntry("xl/workbook.xml")).isNotNull();
        }

        Path result = Files.writeString(folder.resolve("result.json"), run.out());
        CommandRun hurried = CommandRun.of(
                        "solve", SHOP, "--lambda2=0", "--alpha=0", "--start-from", result, "--time-limit=0.001", "-q")
                .expect(0);
        assertThat(hurried.json().get("objective").asDouble()).isLessThanOrEqualTo(objective);
        assertThat(hurried.err()).isEmpty();
    }

    @Test
    void aStressTestFollowsTheSolve() {
        Path report = folder.resolve("stress.html");

        JsonNode result = CommandRun.of(
                        "solve",
                        Examples.path("job-shop"),
                        "--iteration-limit=500",
                        "--seed=4",
                        "--stress-test=20",
                        "--correlation=1",
                        "--stress-report",
                        report)
                .expect(0)
                .json();

        assertThat(result.required("stopReason").asString()).isEqualTo("LIMIT_REACHED");
        assertThat(result.requiredAt("/stressTest/samplesDone").intValue()).isEqualTo(20);
        assertThat(result.requiredAt("/stressTest/planBeatsToday").doubleValue())
                .isPositive();
        assertThat(report).content(StandardCharsets.UTF_8).contains("20 samples · seed 4 · correlation 1");
        assertThat(CommandRun.of("solve", SHOP, "--correlation=1").expect(2).err())
                .contains("need --stress-test");
    }

    @Test
    void aFixedLayoutIsKept() throws IOException {
        Path printed = Examples.path("paper-1.printed-plan");

        JsonNode result = CommandRun.of("solve", SHOP, "--fixed-layout", printed, "--engine=ojalgo")
                .expect(0)
                .json();

        Plan given = InputFiles.plan(printed);
        Plan found = ModelJson.mapper().treeToValue(result.get("plan"), Plan.class);
        for (int t = 0; t < given.periods().size(); t++) {
            assertThat(found.periods().get(t).layout())
                    .containsExactlyInAnyOrderElementsOf(given.periods().get(t).layout());
        }
        assertThat(result.get("engine").asString()).isEqualTo("OJALGO");
    }

    @Test
    void anImpossibleShopHasItsOwnExitCodeAndSaysWhy() throws IOException {
        Path shop = Files.writeString(folder.resolve("shop.json"), """
                {"periods": ["Q1"], "cells": 1, "maxCellSize": 1,
                 "machines": [{"id": "Fräse", "capacity": {"low": 10, "likely": 10, "high": 10}, "maintenanceCost": 1,
                               "operatingCost": 1, "relocationCost": 1, "purchaseCost": [1]}],
                 "parts": [{"id": "Hub", "batchSize": 1, "moveCost": 1, "demand": [{"low": 50, "high": 50}],
                            "operations": [{"options": [{"machine": "Fräse", "hours": 1}]}]}]}""");

        CommandRun run = CommandRun.of("solve", shop).expect(4);

        assertThat(run.json().get("outcome").asString()).isEqualTo("INFEASIBLE");
        assertThat(run.err())
                .contains(
                        "INFEASIBLE",
                        run.json().requiredAt("/infeasibility/causes/0/detail").asString());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void whereNativeCodeCrashesOjAlgoClosesTheGapWithNoTolerance() throws Exception {
        Path out = folder.resolve("out.json");
        Path err = folder.resolve("err.txt");
        ProcessBuilder command = java(
                        "-cp",
                        System.getProperty("java.class.path"),
                        Cellwright.class.getName(),
                        "solve",
                        SHOP.toString(),
                        "--lambda2=0",
                        "--gap-tolerance=0",
                        "--quiet")
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment()
                .put("LD_LIBRARY_PATH", Processes.crashingLibrary(folder).toString());

        assertThat(command.start().waitFor()).as(Files.readString(err)).isZero();

        JsonNode result = JsonMapper.shared().readTree(out);
        assertThat(result.get("engine").asString()).isEqualTo("OJALGO");
        assertThat(result.get("outcome").asString()).isEqualTo("OPTIMAL");
        assertThat(err).content().containsOnlyOnce("Warning: SCIP cannot be used on this machine");
    }

    @Test
    void anInterruptedProcessStillPrintsItsBestPlan() throws Exception {
        Path out = folder.resolve("out.json");
        Path err = folder.resolve("err.txt");
        Path temporary = Files.createDirectory(folder.resolve("tmp"));
        Process command = java(
                        "-Djava.io.tmpdir=" + temporary,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Cellwright.class.getName(),
                        "solve",
                        Examples.path("paper-2").toString(),
                        "--lambda2=500",
                        "--gap-tolerance=0",
                        "--time-limit=600")
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> Files.readString(err).contains("%"));

            command.destroy();

            assertThat(command.waitFor(1, TimeUnit.MINUTES)).isTrue();
            assertThat(JsonMapper.shared().readTree(out).get("outcome").asString())
                    .isEqualTo("FEASIBLE");
            assertThat(temporary).isEmptyDirectory();
        } finally {
            command.destroyForcibly();
        }
    }

    private static ProcessBuilder java(String... arguments) {
        List<String> command = new ArrayList<>(CoverageAgent.options());
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }
}
