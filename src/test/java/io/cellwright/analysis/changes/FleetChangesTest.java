package io.cellwright.analysis.changes;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.SolvedPlan;
import io.cellwright.analysis.periods.PeriodAnalysis;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetChangesTest {

    private static final List<String> PERIODS = List.of("T1", "T2");

    @Test
    void movesBeforeItBuysOrRetires() {
        SolvedPlan plan = Plans.idle(Plans.idleShop(PERIODS, "AA|B", null, false), "|AB|AA", "B|A");

        PeriodAnalysis first = PeriodAnalysis.of(plan, 0);
        assertThat(first.moved())
                .containsExactly(new MachineChange("A", 1, 1, 2, 0, 100), new MachineChange("A", 1, 1, 3, 0, 100));
        assertThat(first.bought()).containsExactly(new MachineChange("A", 1, null, 3, 1000, 50));
        assertThat(first.retired()).isEmpty();

        PeriodAnalysis second = PeriodAnalysis.of(plan, 1);
        assertThat(second.moved()).containsExactly(new MachineChange("B", 1, 2, 1, 0, 100));
        assertThat(second.retired()).containsExactly(new MachineChange("A", 2, 3, null, 0, 100));
        assertThat(second.bought()).isEmpty();
    }

    @Test
    void installsTheOwnedStockBeforeItBuys() {
        PeriodAnalysis first = PeriodAnalysis.of(Plans.idle(Plans.idleShop(PERIODS, "A", 3, false), "A|AAA", "A"), 0);

        assertThat(first.installed()).containsExactly(new MachineChange("A", 2, null, 2, 0, 100));
        assertThat(first.bought()).containsExactly(new MachineChange("A", 1, null, 2, 1000, 50));
    }

    @Test
    void retiresStockThatIsNotInstalledAndBuysItAgainLater() {
        SolvedPlan plan = Plans.idle(Plans.idleShop(PERIODS, "A", 3, false), "A", "AA");

        assertThat(PeriodAnalysis.of(plan, 0).retired()).containsExactly(new MachineChange("A", 2, null, null, 0, 0));
        assertThat(PeriodAnalysis.of(plan, 1).installed()).isEmpty();
        assertThat(PeriodAnalysis.of(plan, 1).bought()).containsExactly(new MachineChange("A", 1, null, 1, 1000, 50));
    }

    @Test
    void listsTheChangesOfAFreeFirstPeriodAtNoCost() {
        SolvedPlan plan = Plans.idle(Plans.idleShop(PERIODS, "A", null, true), "B|A", "BB|A");

        assertThat(PeriodAnalysis.of(plan, 0).bought()).containsExactly(new MachineChange("B", 1, null, 1, 0, 0));
        assertThat(PeriodAnalysis.of(plan, 0).moved()).containsExactly(new MachineChange("A", 1, 1, 2, 0, 0));
        assertThat(PeriodAnalysis.of(plan, 1).bought()).containsExactly(new MachineChange("B", 1, null, 1, 1000, 50));
    }
}
