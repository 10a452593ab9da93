package io.cellwright.studies.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.formats.json.ModelJson;
import io.cellwright.jobs.Job;
import io.cellwright.model.Evaluation;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Instance;
import io.cellwright.model.Parameters;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.model.Production;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class StudyResultsTest {

    private static final String SHOP = """
            {"periods": ["Q1"], "cells": 2, "maxCellSize": 1, "sites": [%s],
             "machines": [{"id": "Press", "maintenanceCost": 1, "operatingCost": 1, "relocationCost": 1, "purchaseCost": [1]}],
             "parts": [{"id": "Lid", "batchSize": 1, "moveCost": 0, "demand": [{"low": 0, "high": 0}],
                        "operations": [{"options": [{"machine": "Press", "hours": 1}]}]}]}""";

    @Test
    void cellsThatAreAlikeMayTradeNumbers() {
        assertThat(layoutsWithThePressInEachCell("")).containsExactly("A", "A");
    }

    @Test
    void anotherSiteIsAnotherLayout() {
        assertThat(layoutsWithThePressInEachCell("{\"cell\": 1, \"area\": 10}, {\"cell\": 2, \"area\": 50}"))
                .containsExactly("A", "B");
    }

    private static List<String> layoutsWithThePressInEachCell(String sites) {
        Instance shop = ModelJson.mapper().readValue(SHOP.formatted(sites), Instance.class);
        List<Job> runs = new ArrayList<>();
        Map<UUID, SolvedPlan> plans = new HashMap<>();
        for (int cell = 1; cell <= 2; cell++) {
            Parameters point = Parameters.DEFAULTS.withLambda1(cell);
            Plan plan = new Plan(List.of(new PeriodPlan(
                    "Q1", List.of(new Placement(cell, "Press", 1)), List.of(new Production("Lid", 0, 0)), List.of())));
            Evaluation priced = Evaluator.evaluate(shop, point, plan);
            Job run = ModelJson.mapper()
                    .convertValue(
                            Map.of("id", UUID.randomUUID(), "objective", priced.objective(), "parameters", point),
                            Job.class);
            runs.add(run);
            plans.put(
                    run.id(),
                    new SolvedPlan(shop, point, plan, priced, null, null, null, false, null, List.of(), Plans.MADE));
        }
        return StudyResults.of(shop, runs, plans::get).results().stream()
                .map(StudyResults.Result::layoutName)
                .toList();
    }
}
