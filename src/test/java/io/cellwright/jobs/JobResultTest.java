package io.cellwright.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.cellwright.analysis.Plans;
import io.cellwright.analysis.TwoBays;
import io.cellwright.analysis.periods.PlanWarning;
import io.cellwright.formats.json.ModelJson;
import io.cellwright.model.Instance;
import io.cellwright.model.PeriodPlan;
import io.cellwright.model.Placement;
import io.cellwright.model.Plan;
import io.cellwright.model.Routing;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

class JobResultTest {

    @Test
    void theBoundOfAGivenLayoutGivesNoMostSaving() {
        JobResult.KeptLayout today = JobResult.of(TwoBays.onGivenLayout()).baseline();

        assertThat(today.saving()).isEqualTo(500);
        assertThat(today.mostSaving()).isNull();
        assertThat(today.provenShare()).isNull();
    }

    @Test
    void aLayoutThatBreaksARuleHasItsFiguresAndIsNotFeasible() {
        JobResult result = JobResult.of(TwoBays.withDrillBannedFromTheEast(1500.0));

        assertThat(result.baseline().feasible()).isFalse();
        assertThat(result.baseline().obstacles()).containsExactly("Drill may not stand in cell 2");
        assertThat(result.baseline().saving()).isEqualTo(-400);
        assertThat(result.baseline().mostSaving()).isEqualTo(-100);
        assertThat(result.baseline().provenShare()).isZero();
        assertThat(result.warnings()).extracting(PlanWarning::code).contains(PlanWarning.Code.TODAY_BREAKS_RULES);
    }

    /** With the oven in the east bay and the drill in the shared area, one leg of two is between cells. */
    @Test
    void tripsOfSharedAreasAreCountedApart() {
        ObjectNode document = ModelJson.mapper().valueToTree(TwoBays.shop("EUR", "West"));
        ((ObjectNode) document.at("/machines/1")).putArray("cells").add(3);
        ((ObjectNode) document.at("/machines/2")).putArray("cells").add(2);
        List<Placement> layout =
                List.of(new Placement(1, "Saw", 1), new Placement(2, "Oven", 1), new Placement(3, "Drill", 1));
        List<Routing> routing = List.of(
                new Routing("Pin", 1, "Saw", 1, 100), new Routing("Pin", 2, "Oven", 2, 100),
                new Routing("Pin", 3, "Drill", 3, 100), new Routing("Rod", 1, "Saw", 1, 300));
        Plan plan = new Plan(TwoBays.plan(1).periods().stream()
                .map(period -> new PeriodPlan(period.period(), layout, period.production(), routing))
                .toList());

        JobResult result = JobResult.of(
                Plans.priced(ModelJson.mapper().treeToValue(document, Instance.class), TwoBays.PARAMETERS, plan));

        assertThat(result.trips()).isEqualTo(40);
        assertThat(result.sharedAreaTrips()).isEqualTo(20);
    }
}
