package io.cellwright.solver.infeasibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.model.Option;
import io.cellwright.model.Parameters;
import io.cellwright.solver.Infeasibility;
import io.cellwright.solver.termination.Deadline;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules of a real floor, each as the only cause, with the remedy that it gets. */
class RealFloorDiagnosisTest {

    private static void explains(Sketch sketch, String cause, String remedy) {
        assertThat(ExactVerdict.hasPlan(sketch.shop())).isFalse();
        Infeasibility why = Diagnosis.of(sketch.shop(), ExactVerdict::hasPlan, Deadline.in(600));

        assertThat(why.causes().get(0).detail()).contains(cause);
        assertThat(why.remedies()).contains(remedy + ". A plan was found with this change.");
        why.remedies().stream()
                .filter(Planner::promises)
                .forEach(sentence -> Planner.follows(sentence, sketch.shop(), null));
    }

    @Test
    void tooLittleArea() {
        explains(
                new Sketch(1, 1, 4)
                        .site(1, null, 25.0)
                        .machine("A", 1)
                        .with(15, false)
                        .machine("B", 1)
                        .with(12, false)
                        .part("P", "A", 1, 1)
                        .part("Q", "B", 1, 1),
                "at least 27 square metres must be covered by machines, but the area of cell 1 (Bay 1) is 25",
                "Raise the area of cell 1 (Bay 1) from 25 to 27");
    }

    @Test
    void pinnedMachinesCoverTooMuch() {
        explains(
                new Sketch(1, 2, 4)
                        .site(2, null, 20.0)
                        .machine("A", 2)
                        .with(15, false)
                        .pin(2, "A", 2),
                "The machines pinned in cell 2 (Bay 2) cover 30 square metres (2 × A), but its area is 20.",
                "Unpin A in cell 2 (Bay 2)");
    }

    @Test
    void keptMachinesWithoutAPlace() {
        explains(
                new Sketch(1, 2, 2).machine("A", 3).with(0, true, 1),
                "The shop owns 3 of A and must keep them, but the cells that it may stand in have the places and the area for 2 of A.",
                "Allow A in cell 2");
    }

    @Test
    void typesThatAreConfinedToOneCellOverfillIt() {
        explains(
                new Sketch(1, 2, 4)
                        .site(1, 1, null)
                        .machine("A", 1)
                        .with(0, true, 1)
                        .machine("B", 1)
                        .with(0, true, 1),
                "at least 2 machines must stand in the cells that their types are confined to, but cell 1 (Bay 1) can hold 1",
                "Raise the maxSize of cell 1 (Bay 1) from 1 to 2");
    }

    @Test
    void tooFewRelocationsToMendTodaysLayout() {
        explains(
                new Sketch(1, 2, 2)
                        .machine("A", 4)
                        .today(1, "A", 4)
                        .parameters(Parameters.DEFAULTS.withMaxRelocations(1)),
                "in cell 1. To mend that, at least 2 machines must be taken out of a cell, but maxRelocations is 1.",
                "Raise maxRelocations from 1 to 2");
    }

    @Test
    void tooFewRelocationsToMakeRoom() {
        explains(
                new Sketch(1, 1, 1)
                        .machine("A", 1)
                        .machine("B", 0)
                        .today(1, "A", 1)
                        .part("P", "B", 1, 1)
                        .parameters(Parameters.DEFAULTS.withMaxRelocations(0)),
                "The clash involves the parts without a subcontractCost, maxRelocations = 0",
                "Raise maxRelocations from 0 to 1");
    }

    @Test
    void tooLowAUtilization() {
        explains(
                new Sketch(1, 1, 2)
                        .machine("A", 1, 0)
                        .part("P", "A", 85, 85)
                        .parameters(Parameters.DEFAULTS.withMaxUtilization(0.8)),
                "With 1 machine of 80 hours at maxUtilization 0.8 it has 80",
                "Raise maxUtilization from 0.8 to 0.85");
    }

    @Test
    void anOptionWithoutHoursIsNoHelpWhereItsMachineCannotBeHad() {
        explains(
                new Sketch(1, 1, 3)
                        .machine("A", 1, 0)
                        .machine("B", 0, 0)
                        .part("P", List.of(new Option("A", 1), new Option("B", 0)), 150),
                "A lacks 50 hours. It needs 150 hours for work on P",
                "Raise the purchaseLimit of B in period T1 from 0 to 1");
    }

    @Test
    void workWithoutHoursStillNeedsAMachine() {
        explains(
                new Sketch(1, 1, 2).machine("A", 0, 0).part("P", List.of(new Option("A", 0)), 5),
                "the work on P needs A, but there can be no such machine",
                "Give a subcontractCost to P");
    }
}
