package io.cellwright.solver.infeasibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.model.Demand;
import io.cellwright.model.Evaluator;
import io.cellwright.model.Parameters;
import io.cellwright.model.Placement;
import io.cellwright.solver.Infeasibility;
import io.cellwright.solver.Infeasibility.Cause;
import io.cellwright.solver.infeasibility.proof.Counting;
import io.cellwright.solver.problem.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class CountingTest {
    private static final int SHOPS = Integer.getInteger("shops", 200);

    private static Cause onlyCause(Sketch sketch) {
        assertThat(Diagnosis.provesInfeasible(sketch.shop())).isTrue();
        assertThat(ExactVerdict.hasPlan(sketch.shop())).isFalse();
        List<Cause> causes = new Counting(sketch.shop()).causes();
        assertThat(causes).hasSize(1);
        return causes.get(0);
    }

    @Test
    void aTypeLacksHoursInOnePeriod() {
        Cause cause = onlyCause(new Sketch(2, 2, 5)
                .machine("Lathe", 1, 0, 1)
                .part("Shaft", "Lathe", List.of(new Demand(50, 50), new Demand(200, 300))));

        assertThat(cause)
                .isEqualTo(new Cause(
                        Infeasibility.Kind.CAPACITY,
                        "T2",
                        "Lathe",
                        80.0,
                        "In period T2, Lathe lacks 80 hours. It needs 280 hours for work on Shaft that can go neither to another"
                                + " type nor to a subcontractor. With 2 machines of 100 hours it has 200: the shop owns 1 of"
                                + " Lathe, and its purchaseLimit lets 1 more be bought by then."));
    }

    @Test
    void workThatFillsTheMachinesExactlyIsNoObstacle() {
        Sketch full = new Sketch(1, 1, 3)
                .machine("A", 1, 0)
                .machine("B", 2, 0)
                .part("P", "A", 70, 70)
                .part("Q", "A|B", 230, 230);

        assertThat(Diagnosis.provesInfeasible(full.shop())).isFalse();
    }

    @Test
    void aChainOfAlternativesLacksHoursTogetherAndBystandersAreNotNamed() {
        Cause cause = onlyCause(new Sketch(1, 2, 5)
                .machine("A", 1, 0)
                .machine("B", 1, 0)
                .machine("C", 1, 0)
                .machine("D", 2, 0)
                .part("P", "A|B", 160, 160)
                .part("Q", "B|C", 141, 141)
                .part("R", "C|D", 100, 100));

        assertThat(cause.missingHours()).isCloseTo(1, within(1e-3));
        assertThat(cause.machine()).isNull();
        assertThat(cause.detail()).contains("A, B and C together lack 1 hour", "need 301 hours for work on P and Q");
    }

    @Test
    void pinnedMachinesOverfillACell() {
        assertThat(onlyCause(new Sketch(1, 2, 2)
                                .machine("A", 2)
                                .machine("B", 1)
                                .pin(2, "A", 2)
                                .pin(2, "B", 1))
                        .detail())
                .isEqualTo("3 machines are pinned in cell 2 (2 × A and 1 × B), but maxCellSize is 2.");
    }

    @Test
    void pinnedMachinesMustBeKeptApart() {
        Sketch sketch = new Sketch(1, 2, 4).machine("A", 1).machine("B", 1);

        assertThat(onlyCause(sketch.pin(1, "A", 1).pin(1, "B", 1).apart("B", "A"))
                        .detail())
                .contains("A and B are both pinned in cell 1");
    }

    @Test
    void aPinnedMachineKeepsANeededOneOffTheFloor() {
        Sketch sketch = new Sketch(1, 1, 4).machine("A", 1).machine("B", 1).part("P", "B", 10, 10);

        assertThat(onlyCause(sketch.pin(1, "A", 1).apart("A", "B")).detail())
                .contains("B lacks 10 hours", "keepApart", "can hold 0 of B");
    }

    @Test
    void tooFewMachinesFillTheCells() {
        Sketch sketch = new Sketch(1, 3, 4).machine("A", 2).machine("B", 1).budget(2_500.0);

        assertThat(onlyCause(sketch.minCellSize(2)).detail())
                .contains("asks for 6 machines in 3 cells", "only 5: 3 that the shop owns, and 2");
    }

    @Test
    void keepApartStarvesAPinnedCell() {
        Sketch sketch = new Sketch(1, 2, 4).machine("A", 1, 0).machine("B", 0).pin(1, "A", 1);

        assertThat(onlyCause(sketch.apart("A", "B").minCellSize(2)).detail())
                .contains("cell 1 can have only 1 machine");
    }

    @Test
    void wholeMachinesOverfillTheFloorThoughTheirHoursWouldNot() {
        Sketch sketch = new Sketch(1, 1, 2)
                .machine("A", 0)
                .machine("B", 0)
                .machine("C", 0)
                .part("P", "A", 1, 1)
                .part("Q", "B", 1, 1)
                .part("R", "C", 1, 1);

        assertThat(onlyCause(sketch).detail()).contains("at least 3 machines", "1 × A, 1 × B and 1 × C", "can hold 2");
    }

    @Test
    void theBudgetBuysEitherMachineButNotBoth() {
        Sketch sketch = new Sketch(1, 2, 4).machine("A", 0).machine("B", 0).budget(1_500.0);

        assertThat(onlyCause(sketch.part("P", "A", 1, 1).part("Q", "B", 1, 1)).detail())
                .contains("at least 2,000 must be spent", "the purchaseBudget allows 1,500");
    }

    @Test
    void aBudgetIsKeptWithinTheEvaluatorsToleranceByCountingAndByTheMilp() {
        for (double budget : List.of(1_999.999, 1_999.99)) {
            Sketch sketch = new Sketch(1, 1, 2)
                    .machine("A", 0)
                    .machine("B", 0)
                    .budget(budget)
                    .part("P", "A", 1, 1)
                    .part("Q", "B", 1, 1);
            List<Placement> both = List.of(new Placement(1, "A", 1), new Placement(1, "B", 1));
            boolean accepted = new Evaluator(sketch.instance(), Parameters.DEFAULTS)
                    .checkLayouts(List.of(both))
                    .isEmpty();

            assertThat(accepted).isEqualTo(budget == 1_999.999);
            assertThat(Diagnosis.provesInfeasible(sketch.shop())).isNotEqualTo(accepted);
            assertThat(ExactVerdict.hasPlan(sketch.shop())).isEqualTo(accepted);
        }
    }

    @Test
    void theBudgetsOfAllPeriodsSoFarBuyTooLittle() {
        Sketch sketch = new Sketch(2, 2, 4).budget(1_000.0, 1_500.0);
        for (String type : List.of("A", "B", "C")) {
            sketch.machine(type, 0).part("P" + type, type, List.of(new Demand(0, 0), new Demand(1, 1)));
        }

        assertThat(onlyCause(sketch).detail())
                .contains("at least 3,000 must be spent on machines by then", "allows 2,500");
    }

    @Test
    void typesThatAreAllKeptApartNeedMoreCells() {
        Sketch sketch = new Sketch(2, 2, 4).apart("A", "B").apart("B", "C").apart("A", "C");
        List.of("A", "B", "C").forEach(type -> sketch.machine(type, 0).part("P" + type, type, 1, 1));

        assertThat(onlyCause(sketch).detail()).contains("they take 3 cells, but cells is 2");
    }

    @Test
    void overlappingAlternativesOverfillTheFloor() {
        Sketch sketch = new Sketch(1, 1, 2)
                .machine("A", 0)
                .machine("B", 0)
                .machine("C", 0)
                .part("P", "A|B", 80, 80)
                .part("Q", "B|C", 80, 80)
                .part("R", "A|C", 80, 80);

        assertThat(onlyCause(sketch).missingHours()).isCloseTo(40, within(0.01));
    }

    @Test
    void neverRefutesAShopThatHasAPlanAndRefutesMostThatHaveNone() {
        int feasible = 0;
        int refuted = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Problem shop = new TightShop(seed).shop();
            boolean counted = Diagnosis.provesInfeasible(shop);
            boolean hasPlan = ExactVerdict.hasPlan(shop);

            assertThat(counted && hasPlan).as("seed %d", seed).isFalse();
            List<Cause> causes = new Counting(shop).causes();
            assertThat(causes.isEmpty()).isNotEqualTo(counted);
            assertThat(causes)
                    .allSatisfy(
                            cause -> assertThat(cause.detail()).endsWith(".").doesNotContain("NaN"));
            feasible += hasPlan ? 1 : 0;
            refuted += counted ? 1 : 0;
        }

        assertThat(feasible).isBetween(SHOPS / 4, 3 * SHOPS / 4);
        assertThat(refuted).isGreaterThan(9 * (SHOPS - feasible) / 10);
    }
}
