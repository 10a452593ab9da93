package io.cellwright.rendering.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A linear scale from one round number to another, with round ticks between them. */
public record Axis(double low, double high, double step) {

    private static final int TICKS = 6;

    /** The shortest such scale that holds both values. Values that are all but equal get some room around them. */
    public static Axis covering(double least, double most) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        double room = most - least > 1e-8 * size ? 0 : size == 0 ? 1 : size / 100;
        double from = least >= 0 ? Math.max(0, least - room) : least - room;
        double to = most + room;
        double rough = (to - from) / TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= rough)
                        .findFirst()
                        .orElse(10);
        return new Axis(Math.floor(from / step + 1e-9) * step, Math.ceil(to / step - 1e-9) * step, step);
    }

    public List<Double> ticks() {
        long first = Math.round(low / step);
        return IntStream.rangeClosed(0, (int) Math.round((high - low) / step))
                .mapToObj(index -> (first + index) * step)
                .toList();
    }

    /** 0 at the low end and 1 at the high end. */
    public double share(double value) {
        return (value - low) / (high - low);
    }
}
