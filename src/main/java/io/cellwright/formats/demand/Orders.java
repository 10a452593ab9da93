package io.cellwright.formats.demand;

import io.cellwright.formats.Place;
import io.cellwright.formats.json.Node;
import io.cellwright.formats.periods.PeriodMentions;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The demand line by line, before its periods are settled.
 *
 * @param batchSizes by part, where the lines give one
 */
public record Orders(List<Line> lines, Map<String, Node> batchSizes, PeriodMentions mentions) {

    /**
     * So many units of a part are wanted.
     *
     * @param period as the file names it; null where it names none
     */
    public record Line(String part, @Nullable String period, double low, double high, Place place) {}
}
