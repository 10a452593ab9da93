package io.cellwright.analysis.work;

import io.cellwright.analysis.SolvedPlan;
import io.cellwright.model.Instance;
import io.cellwright.model.Site;
import io.cellwright.model.Sites;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan's trips over all periods, which add up to the evaluator's.
 *
 * @param betweenCells those with a shared area at neither end
 * @param ofSharedAreas those to or from a shared area
 */
public record Trips(double betweenCells, double ofSharedAreas) {

    public static Trips of(SolvedPlan solved) {
        if (!haveTwoKinds(solved.instance())) {
            return new Trips(solved.evaluation().trips(), 0);
        }
        Sites sites = Sites.of(solved.instance());
        Map<Boolean, Double> byShared = IntStream.range(
                        0, solved.plan().periods().size())
                .boxed()
                .flatMap(period -> new PeriodWork(solved, period).flows().stream())
                .collect(Collectors.partitioningBy(
                        flow -> sites.shared(flow.fromCell()) || sites.shared(flow.toCell()),
                        Collectors.summingDouble(CellFlow::batches)));
        return new Trips(byShared.getOrDefault(false, 0.0), byShared.getOrDefault(true, 0.0));
    }

    /** Whether the shop has a shared area, so that both kinds of trip can occur. */
    public static boolean haveTwoKinds(Instance shop) {
        return shop.sites().stream().anyMatch(Site::shared);
    }
}
