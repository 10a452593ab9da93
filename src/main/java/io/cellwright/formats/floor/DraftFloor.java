package io.cellwright.formats.floor;

import io.cellwright.formats.draft.DraftMachine;
import io.cellwright.formats.json.Node;
import java.util.List;

/**
 * The floor before validation.
 *
 * @param machines each with the cells in which it may stand
 */
public record DraftFloor(
        Node cells, Node maxCellSize, Node sites, Node distances, Node initialLayout, List<DraftMachine> machines) {}
