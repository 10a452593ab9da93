package io.cellwright.solver.stress;

import io.cellwright.model.Capacity;
import io.cellwright.model.Demand;
import io.cellwright.model.Instance;
import io.cellwright.model.Machine;
import io.cellwright.model.Part;
import io.cellwright.model.records.Copy;
import io.cellwright.solver.Sampling;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** Draws the futures of a shop. Each has a seed of its own, so it is the same whichever thread draws it, and when. */
final class Futures {

    private final Instance shop;
    private final double following;
    private final long[] seeds;

    Futures(Instance shop, Sampling sampling) {
        this.shop = shop;
        following = Math.sqrt(sampling.correlation());
        seeds = new SplittableRandom(sampling.seed()).longs(sampling.samples()).toArray();
    }

    /**
     * The shop with one figure in place of each range. A demand takes the future's common position in its range with
     * the chance √correlation, and else a position of its own. So each is even over its range, and any two positions
     * have that correlation.
     */
    Instance draw(int sample) {
        SplittableRandom random = new SplittableRandom(seeds[sample]);
        double common = random.nextDouble();
        List<Machine> machines = shop.machines().stream()
                .map(machine -> drawn(machine, random.nextDouble()))
                .toList();
        DoubleSupplier position = () -> random.nextDouble() < following ? common : random.nextDouble();
        List<Part> parts =
                shop.parts().stream().map(part -> drawn(part, position)).toList();
        return Copy.with(Copy.with(shop, Instance::machines, machines), Instance::parts, parts);
    }

    private static Part drawn(Part part, DoubleSupplier position) {
        List<Demand> demand = new ArrayList<>();
        for (Demand range : part.demand()) {
            long units = range.low() + (long) (position.getAsDouble() * (double) (range.high() - range.low() + 1));
            demand.add(new Demand(units, units));
        }
        return Copy.with(part, Part::demand, demand);
    }

    private static Machine drawn(Machine machine, double position) {
        Capacity triangle = machine.capacity();
        if (triangle == null) {
            return machine;
        }
        double hours = quantile(triangle, position);
        return Copy.with(machine, Machine::capacity, new Capacity(hours, hours, hours));
    }

    private static double quantile(Capacity triangle, double share) {
        double width = triangle.high() - triangle.low();
        double rising = triangle.likely() - triangle.low();
        if (share * width < rising) {
            return triangle.low() + Math.sqrt(share * width * rising);
        }
        return triangle.high() - Math.sqrt((1 - share) * width * (width - rising));
    }
}
