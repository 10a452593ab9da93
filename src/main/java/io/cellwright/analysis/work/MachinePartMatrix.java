package io.cellwright.analysis.work;

import io.cellwright.analysis.SolvedPlan;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which part visits which machines in one period. Both lists are sorted by cell, so the matrix is block-diagonal. A
 * machine type has one row for each cell that it stands in, and parts that no cell works on have no column.
 *
 * @param stations those in cells
 * @param shared the stations in shared areas, which belong to no block and count in no figure
 */
public record MachinePartMatrix(List<Station> stations, List<Station> shared, List<Column> columns) {

    /**
     * One part.
     *
     * @param cell the cell of its family
     * @param travels whether it moves between cells, as against staying in one or being made side by side in several
     */
    public record Column(String part, int cell, boolean travels, Set<Station> visits) {}

    /** The matrix of the period at this position, counted from 0. */
    public static MachinePartMatrix of(SolvedPlan solved, int period) {
        return new PeriodWork(solved, period).matrix();
    }

    /** The family of each cell that holds a machine. */
    public List<PartFamily> families() {
        Map<Integer, List<String>> partsByCell = columns.stream()
                .collect(Collectors.groupingBy(Column::cell, Collectors.mapping(Column::part, Collectors.toList())));
        return stations.stream()
                .map(Station::cell)
                .distinct()
                .map(cell -> new PartFamily(cell, List.copyOf(partsByCell.getOrDefault(cell, List.of()))))
                .toList();
    }

    /** The visits outside the blocks. */
    public long exceptionalElements() {
        return columns.stream()
                .flatMap(column -> visitsInCells(column).filter(station -> station.cell() != column.cell()))
                .count();
    }

    /**
     * (visits − exceptional elements) / (visits + voids), where a void is a place inside a block with no visit. It is 1
     * for full blocks with nothing outside them, and null where the shop makes nothing.
     */
    public @Nullable Double groupingEfficacy() {
        if (columns.isEmpty()) {
            return null;
        }
        Map<Integer, Long> heights =
                stations.stream().collect(Collectors.groupingBy(Station::cell, Collectors.counting()));
        long visits = 0;
        long blockArea = 0;
        for (Column column : columns) {
            visits += visitsInCells(column).count();
            blockArea += heights.getOrDefault(column.cell(), 0L);
        }
        long outside = exceptionalElements();
        return (double) (visits - outside) / (blockArea + outside);
    }

    private Stream<Station> visitsInCells(Column column) {
        return column.visits().stream().filter(station -> !shared.contains(station));
    }
}
