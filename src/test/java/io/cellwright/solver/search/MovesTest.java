package io.cellwright.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.cellwright.model.Capacity;
import io.cellwright.model.Demand;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Operation;
import io.cellwright.model.Option;
import io.cellwright.model.Parameters;
import io.cellwright.model.Part;
import io.cellwright.solver.problem.Layout;
import io.cellwright.solver.problem.Problem;
import io.cellwright.solver.routing.CostCoefficients;
import io.cellwright.solver.routing.Router;
import io.cellwright.solver.termination.Deadline;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each kind of move, drawn from a state as the search holds it. */
class MovesTest {

    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;
    private static final int OUT = Router.OUTSIDE;

    /** One part goes from A to B, and another needs C and D. Cells hold two machines. */
    private final Problem problem = new Problem(
            new Instance(
                    null,
                    List.of("T"),
                    3,
                    2,
                    0,
                    false,
                    Stream.of("A", "B", "C", "D")
                            .map(id -> new Machine(id, new Capacity(100, 100, 100), 10, 1, 4, List.of(20.0), null, 1))
                            .toList(),
                    List.of(part("P", 60, "A", "B"), part("Q", 10, "C", "D")),
                    List.of(),
                    List.of(),
                    null),
            Parameters.DEFAULTS);

    private SearchState state;
    private RandomChoices pick;
    private PlacementMoves placement;

    private static Part part(String id, int units, String... types) {
        return new Part(
                id,
                1,
                5,
                50.0,
                List.of(new Demand(units, units)),
                Stream.of(types)
                        .map(type -> new Operation(null, List.of(new Option(type, 1))))
                        .toList());
    }

    /** Each cell as the letters of its machines. */
    private void floor(String... cells) {
        Layout layout = new Layout(problem);
        for (int c = 0; c < cells.length; c++) {
            for (char type : cells[c].toCharArray()) {
                layout.add(0, c, type - 'A', 1);
            }
        }
        state = new SearchState(problem, CostCoefficients.forPlans(problem), layout, Deadline.in(600));
        pick = new RandomChoices(problem, state, 0, new SplittableRandom(1));
        placement = new PlacementMoves(pick);
    }

    private static Set<List<MachineShift>> draws(Supplier<List<MachineShift>> kind) {
        return Stream.generate(kind)
                .limit(500)
                .filter(shifts -> !shifts.isEmpty())
                .collect(Collectors.toSet());
    }

    private static MachineShift shift(int type, int from, int to) {
        return new MachineShift(type, from, to);
    }

    @Test
    void aBlindMoveTakesAnyMachineToAnyOtherCell() {
        floor("A", "B", "");

        assertThat(draws(() -> placement.blind(false)).stream().map(shifts -> shifts.get(0)))
                .containsOnly(shift(A, 0, 1), shift(A, 0, 2), shift(B, 1, 0), shift(B, 1, 2));
    }

    @Test
    void savingAStepBringsItsTwoEndsTogether() {
        floor("A", "B", "CD");

        assertThat(draws(() -> placement.saveTrip(false)).stream().map(shifts -> shifts.get(0)))
                .containsOnly(shift(A, 0, 1), shift(B, 1, 0));
    }

    @Test
    void aMachineThatComesToAFullCellSendsAnotherAway() {
        floor("A", "BC", "");

        assertThat(draws(() -> placement.bring(shift(A, 0, 1), false)))
                .contains(List.of(shift(A, 0, 1), shift(C, 1, 0)))
                .allMatch(shifts -> shifts.stream().anyMatch(each -> each.from() == 1));
    }

    @Test
    void twoCellsExchangeAllTheirMachines() {
        floor("AB", "C", "");

        assertThat(draws(placement::exchangeCells))
                .contains(List.of(shift(A, 0, 1), shift(B, 0, 1), shift(C, 1, 0)), List.of(shift(C, 1, 2)))
                .hasSize(3);
    }

    @Test
    void aChainTakesMachinesToWhereAnotherLayoutHasThem() {
        floor("AD", "BC", "");
        int[] cellOf = {1, 1, 0, 0};

        assertThat(draws(() -> placement.follow((c, m) -> cellOf[m] == c ? 1 : 0)))
                .containsOnly(List.of(shift(A, 0, 1), shift(C, 1, 0)), List.of(shift(C, 1, 0), shift(A, 0, 1)));
    }

    @Test
    void aFleetMoveRetiresAnIdleMachineOrReplacesIt() {
        floor("AB", "C", "");

        assertThat(draws(new FleetMoves(pick, placement)::next))
                .contains(List.of(shift(C, 1, OUT)))
                .anyMatch(shifts -> shifts.size() == 2
                        && shifts.get(0).to() == OUT
                        && shifts.get(1).from() == OUT);
    }

    @Test
    void aFleetMoveAddsAllTheTypesThatAPartLacks() {
        floor("AB", "", "");

        assertThat(draws(new FleetMoves(pick, placement)::next)).contains(List.of(shift(C, OUT, 1), shift(3, OUT, 1)));
    }

    @Test
    void aMoveIsMadeOnlyIfItCostsLessThanTheThresholdAndBreaksNoRule() {
        floor("A", "B", "CD");
        MoveEvaluator evaluator = new MoveEvaluator(problem, state);
        double apart = state.cost();

        assertThat(evaluator.attempt(new Move(List.of(shift(A, 0, 2)), 0, 0, 0), 1e9))
                .isEmpty();
        assertThat(evaluator.attempt(new Move(List.of(shift(A, 0, 1)), 0, 0, 0), 0))
                .isPresent();
        assertThat(state.cost()).isCloseTo(apart - 60 * 5, within(1.0));
        assertThat(evaluator.attempt(new Move(List.of(shift(A, 1, 0)), 0, 0, 0), 290))
                .isEmpty();
        assertThat(evaluator.attempt(new Move(List.of(shift(A, 1, 0)), 0, 0, 0), 310))
                .isPresent();
    }
}
