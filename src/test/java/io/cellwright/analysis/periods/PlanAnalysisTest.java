package io.cellwright.analysis.periods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.RandomPlan;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.changes.MachineChange;
import io.cellwright.analysis.work.CellFlow;
import io.cellwright.analysis.work.ExceptionalPart;
import io.cellwright.analysis.work.MachineHours;
import io.cellwright.analysis.work.PartFamily;
import io.cellwright.analysis.work.PartVolume;
import io.cellwright.analysis.work.Utilization;
import io.cellwright.model.Costs;
import io.cellwright.model.Machine;
import io.cellwright.model.MoveCosting;
import io.cellwright.model.Parameters;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Plan;
import io.cellwright.model.Routing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The paper's printed plan, whose exceptional and split parts its text names. */
class PlanAnalysisTest {

    private final SolvedPlan printed = Plans.printed();
    private final PeriodAnalysis first = PeriodAnalysis.of(printed, 0);
    private final PeriodAnalysis second = PeriodAnalysis.of(printed, 1);

    @Test
    void cutsVolumesAndCapacities() {
        // (1118 + 2600) / 2 = 1859, and (2000 + 2500) / 2 = 2250
        assertThat(first.volumes().get(0)).isEqualTo(new PartVolume("P1", 1859, 2600, 2304, 0));
        assertThat(second.volumes().get(1)).isEqualTo(new PartVolume("P2", 0, 0, 0, 0));
        assertThat(first.capacities()).extracting(MachineHours::hours).containsExactly(2250.0, 1950.0, 1950.0, 2400.0);
    }

    @Test
    void loadsEachTypeInEachCell() {
        assertThat(first.utilization())
                .extracting(Utilization::cell, Utilization::machine, Utilization::count)
                .containsExactly(
                        tuple(1, "M1", 3), tuple(1, "M2", 1), tuple(1, "M3", 4), tuple(2, "M3", 1), tuple(2, "M4", 2));
        // 4662 · 0.67 + 4790 · 0.4 hours on three machines
        assertThat(first.utilization().get(0).hours()).isCloseTo(5039.54, within(1e-6));
        assertThat(first.utilization().get(0).utilization()).isCloseTo(5039.54 / 6750, within(1e-9));
    }

    @Test
    void tellsPartsThatTravelFromLotsThatSplit() {
        assertThat(first.exceptionalParts()).singleElement().satisfies(part -> {
            assertThat(part.part()).isEqualTo("P1");
            assertThat(part.otherCells()).containsExactly(2);
            assertThat(part.cost()).isCloseTo(23.04 * 27, within(1e-9));
        });
        assertThat(first.splitParts()).containsExactly("P2", "P4");
        assertThat(second.flows())
                .extracting(CellFlow::fromCell, CellFlow::toCell, flow -> Math.round(flow.units()))
                .containsExactly(tuple(1, 2, 6120L + 1939));
    }

    @Test
    void leavesUnwantedPartsOutOfTheFamilies() {
        assertThat(second.families())
                .containsExactly(new PartFamily(1, List.of("P1", "P3", "P4", "P5")), new PartFamily(2, List.of()));
    }

    @Test
    void measuresGroupingEfficacy() {
        // Ten visits, three of them outside a block of 3 × 5 places, which leaves eight voids.
        assertThat(first.groupingEfficacy()).isCloseTo((10.0 - 3) / (10 + 8), within(1e-12));
        assertThat(PeriodAnalysis.of(Plans.idle(Plans.idleShop(List.of("T1"), "", null, false), "A"), 0)
                        .groupingEfficacy())
                .isNull();
    }

    @Test
    void takesNoRoundingNoiseForAVisit() {
        PeriodPlan period = printed.plan().periods().get(0);
        List<Routing> noisy = new ArrayList<>(period.routing());
        noisy.add(new Routing("P3", 2, "M4", 2, 1e-9));
        noisy.add(new Routing("P3", 2, "M4", 77, 0));
        Plan plan = new Plan(List.of(
                new PeriodPlan("T1", period.layout(), period.production(), noisy),
                printed.plan().periods().get(1)));

        PeriodAnalysis analysis = PeriodAnalysis.of(Plans.priced(printed.instance(), printed.parameters(), plan), 0);

        assertThat(analysis.exceptionalParts()).isEqualTo(first.exceptionalParts());
        assertThat(analysis.groupingEfficacy()).isEqualTo(first.groupingEfficacy());
    }

    @Test
    void refusesAPlanThatBreaksARule() {
        assertThatThrownBy(() -> Plans.priced(printed.instance(), Parameters.DEFAULTS.withAlpha(1), printed.plan()))
                .hasMessageContaining("breaks a rule");
    }

    @Test
    void addsUpToTheEvaluatorsCostsOnRandomPlans() {
        for (int seed = 0; seed < 200; seed++) {
            RandomPlan random = new RandomPlan(seed, "", 6, 4, 4, 3);
            Parameters parameters = Parameters.DEFAULTS.with(MoveCosting.values()[seed % 2]);
            boolean onSites = seed >= 100;
            SolvedPlan solved = onSites ? random.solvedOnSites(parameters) : random.solved(parameters);
            Map<String, Double> hourly = solved.instance().machines().stream()
                    .collect(Collectors.toMap(Machine::id, Machine::operatingCost));
            for (PeriodAnalysis period : PlanAnalysis.of(solved).periods()) {
                List<MachineChange> changes = Stream.of(
                                period.bought(), period.moved(), period.installed(), period.retired())
                        .flatMap(List::stream)
                        .toList();
                Costs costs = period.costs();
                assertSum(changes, MachineChange::purchaseCost, costs.purchase());
                assertSum(changes, MachineChange::relocationCost, costs.relocation());
                assertSum(period.flows(), CellFlow::cost, costs.interCellMoves());
                assertSum(period.flows(), CellFlow::batches, period.trips());
                assertSum(period.flows(), CellFlow::distance, period.distance());
                if (!onSites) {
                    assertSum(period.exceptionalParts(), ExceptionalPart::cost, costs.interCellMoves());
                }
                assertSum(period.utilization(), row -> row.hours() * hourly.get(row.machine()), costs.operating());
            }
        }
    }

    private static <T> void assertSum(List<T> rows, ToDoubleFunction<T> cost, double expected) {
        assertThat(rows.stream().mapToDouble(cost).sum()).isCloseTo(expected, within(1e-6 * Math.max(1, expected)));
    }
}
