package io.cellwright.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.formats.json.InstanceReader;
import io.cellwright.support.Examples;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShopWarningsTest {

    @Test
    void saysNothingAboutASoundShop() {
        assertThat(ShopWarnings.of(Examples.instance("paper-1"))).isEmpty();
        assertThat(ShopWarnings.of(Examples.instance("job-shop"))).isEmpty();
    }

    @Test
    void flagsWhatIsLegalButProbablyWrong() {
        String machine = """
                {"id": "%s", "capacity": {"low": 9, "likely": 9, "high": 9}, "maintenanceCost": 1, "operatingCost": 40,
                 "relocationCost": 1, "purchaseCost": [1], "purchaseLimit": [0]}""";
        String json = """
                {"periods": ["T1"], "cells": 1, "maxCellSize": 2, "machines": [%s, %s],
                 "initialLayout": [{"cell": 1, "machine": "Idle", "count": 3}],
                 "parts": [{"id": "P", "batchSize": 1, "moveCost": 1, "subcontractCost": 19,
                            "demand": [{"low": 0, "high": 0}],
                            "operations": [{"options": [{"machine": "Absent", "hours": 0.5}]}]}]}""".formatted(machine.formatted("Idle"), machine.formatted("Absent"));

        assertThat(ShopWarnings.of(InstanceReader.read(json.getBytes(StandardCharsets.UTF_8), InputLimits.DEFAULTS)))
                .extracting(warning -> warning.pointer() + " " + warning.detail())
                .containsExactly(
                        "/machines/0 no operation uses machine \"Idle\"",
                        "/machines/1 machine \"Absent\" is not owned, and none may be bought",
                        "/maxCellSize 3 machines are owned, but the cells hold only 2: every plan retires the rest",
                        "/parts/0/demand part \"P\" has no demand in any period",
                        "/parts/0/subcontractCost part \"P\" costs 19 a unit to subcontract, but at least 20 to make",
                        "/initialLayout cell 1 holds 3 machines today, but may hold 2: every plan changes it");
    }

    @Test
    void countsWhatIsTooMuchOfOneKind() {
        Warnings many = new Warnings();
        Collections.nCopies(60, new Warning(Warning.Code.IGNORED_ROW, "", "a row"))
                .forEach(many::add);

        List<Warning> kept =
                ImportedInstance.of(Examples.instance("paper-1"), many).warnings();

        assertThat(kept).hasSize(51);
        assertThat(kept.get(50).detail()).startsWith("10 more warnings");
    }

    @Test
    void flagsWhatARealFloorBreaksTodayOrGivesInVain() {
        String sound = Examples.text("real-floor");
        String broken = sound.replace("\"area\": 50", "\"area\": 30")
                .replace("[2, 3]", "[2]")
                .replace("\"distanceCost\": 0.4", "\"distanceCost\": 0");

        assertThat(details(sound)).isEmpty();
        assertThat(details(broken))
                .containsExactly(
                        "the machines in cell 1 cover 32 square metres today, but it has 30: every plan changes it",
                        "cell 3 holds machine \"Hobber\" today, which may not stand there: every plan changes it",
                        "the shop has distances, but no part has a distanceCost, so a plan does not try to shorten them");
        assertThat(details(sound.replaceAll(", \"(x|y|footprint)\": \\d+", "")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("neither positions nor distances"),
                        second -> assertThat(second).contains("no machine has a footprint"));
    }

    private static List<String> details(String json) {
        return ShopWarnings.of(InstanceReader.read(json.getBytes(StandardCharsets.UTF_8), InputLimits.DEFAULTS))
                .stream()
                .map(Warning::detail)
                .toList();
    }
}
