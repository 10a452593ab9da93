package io.cellwright.analysis;

import io.cellwright.model.MoveCosting;
import io.cellwright.model.Option;
import io.cellwright.model.Part;
import io.cellwright.model.Routing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The way of one part through the shop in one period. */
final class PartRoute {

    /** The evaluator's relative tolerance. Less than this share of a lot is rounding noise, and not a visit. */
    private static final double NOISE = 1e-6;

    private final Part part;
    private final double noise;
    private final Map<Station, Double> hours = new LinkedHashMap<>();
    private final Set<Station> visits = new HashSet<>();
    private final SortedMap<Integer, Double> unitsByCell = new TreeMap<>();
    private final List<CellFlow> flows = new ArrayList<>();

    PartRoute(Part part, long quantity, List<Routing> rows, MoveCosting costing) {
        this.part = part;
        this.noise = NOISE * Math.max(1, quantity);
        rows.forEach(this::book);
        Map<Integer, List<Routing>> byOperation = rows.stream().collect(Collectors.groupingBy(Routing::operation));
        for (int next = 2; next <= part.operations().size(); next++) {
            SortedMap<Integer, Double> change = new TreeMap<>();
            byOperation
                    .getOrDefault(next - 1, List.of())
                    .forEach(row -> change.merge(row.cell(), -row.quantity(), Double::sum));
            byOperation
                    .getOrDefault(next, List.of())
                    .forEach(row -> change.merge(row.cell(), row.quantity(), Double::sum));
            carry(change, costing);
        }
    }

    private void book(Routing row) {
        Station station = new Station(row.cell(), row.machine());
        for (Option option : part.operations().get(row.operation() - 1).options()) {
            if (option.machine().equals(row.machine())) {
                hours.merge(station, row.quantity() * option.hours(), Double::sum);
            }
        }
        if (row.quantity() > noise) {
            visits.add(station);
            unitsByCell.merge(row.cell(), row.quantity(), Double::sum);
        }
    }

    /**
     * Books one step of the route. A plan says how many units each cell gives up and takes on, but not who sends to
     * whom, so every sender supplies every receiver in proportion.
     */
    private void carry(SortedMap<Integer, Double> changeByCell, MoveCosting costing) {
        double moved = changeByCell.values().stream().mapToDouble(Math::abs).sum() / 2;
        double share = moved / part.batchSize();
        boolean whole = costing == MoveCosting.WHOLE_BATCHES;
        double batches = whole ? Math.ceil(share - NOISE * Math.max(1, share)) : share;
        if (whole ? batches < 1 : moved <= noise) {
            return;
        }
        changeByCell.forEach((from, given) -> changeByCell.forEach((to, taken) -> {
            double portion = -given / moved * taken / moved;
            if (given < 0 && portion > NOISE) {
                flows.add(new CellFlow(
                        from, to, portion * moved, portion * batches, portion * batches * part.moveCost()));
            }
        }));
    }

    String id() {
        return part.id();
    }

    Map<Station, Double> hours() {
        return hours;
    }

    Set<Station> visits() {
        return visits;
    }

    List<CellFlow> flows() {
        return flows;
    }

    boolean madeInShop() {
        return !unitsByCell.isEmpty();
    }

    boolean travels() {
        return !flows.isEmpty();
    }

    boolean split() {
        return !travels() && unitsByCell.size() > 1;
    }

    /** The cell that handles the most units over all operations; the lowest number among equals. */
    int homeCell() {
        double most = Collections.max(unitsByCell.values());
        return unitsByCell.entrySet().stream()
                .filter(cell -> cell.getValue() >= most - noise)
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    ExceptionalPart asExceptional() {
        int home = homeCell();
        Set<Integer> others = new TreeSet<>(unitsByCell.keySet());
        flows.forEach(flow -> others.addAll(List.of(flow.fromCell(), flow.toCell())));
        others.remove(home);
        CellFlow all = flows.stream().reduce(CellFlow::plus).orElseThrow();
        return new ExceptionalPart(part.id(), home, List.copyOf(others), all.units(), all.batches(), all.cost());
    }
}
