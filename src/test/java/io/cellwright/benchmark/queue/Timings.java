package io.cellwright.benchmark.queue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The durations of repeated calls. */
final class Timings {

    private final List<Double> millis = Collections.synchronizedList(new ArrayList<>());

    static Timings of(int times, Runnable call) {
        Timings timings = new Timings();
        for (int i = 0; i < times; i++) {
            timings.time(call);
        }
        return timings;
    }

    void time(Runnable call) {
        long start = System.nanoTime();
        call.run();
        millis.add((System.nanoTime() - start) / 1e6);
    }

    int count() {
        return millis.size();
    }

    @Override
    public String toString() {
        List<Double> sorted = millis.stream().sorted().toList();
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 99th percentile %.1f ms, slowest %.1f ms (%d calls)",
                sorted.get(sorted.size() / 2),
                sorted.get((int) Math.ceil(sorted.size() * 0.99) - 1),
                sorted.get(sorted.size() - 1),
                sorted.size());
    }
}
