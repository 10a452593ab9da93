package io.cellwright.worker;

import io.cellwright.jobs.Jobs;
import io.cellwright.jobs.Lease;
import io.cellwright.jobs.Runs;
import io.cellwright.model.Instance;
import io.cellwright.solver.Solver;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/** Decides whether a picked job starts on this worker now, and keeps track of those that did. */
final class Admission {

    private final Runs runs;
    private final Jobs jobs;
    private final Resources resources;
    private final int maxAttempts;
    private final Set<Run> admitted = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;

    Admission(Runs runs, Jobs jobs, Resources resources, int maxAttempts) {
        this.runs = runs;
        this.jobs = jobs;
        this.resources = resources;
        this.maxAttempts = maxAttempts;
    }

    boolean isOpen() {
        return !closed && resources.hasRoom();
    }

    Optional<Run> admit(Lease lease) {
        Runs.Offer offer = isOpen() ? runs.offer(lease).orElse(null) : null;
        if (offer == null) {
            return Optional.empty();
        }
        Instance instance = jobs.instanceOf(offer.job());
        List<UUID> ours = Stream.concat(Stream.of(lease), admitted.stream().map(Run::lease))
                .map(Lease::job)
                .toList();
        Resources.Need need = new Resources.Need(
                offer.job().settings().threads(),
                memoryFor(instance, offer.failures()),
                runs.countQueuedExcept(ours, resources.cores()));
        Optional<Run> run = resources.take(need).map(share -> new Run(lease, instance, share));
        run.ifPresent(admitted::add);
        if (closed) {
            run.ifPresent(Run::stop);
        }
        return run;
    }

    void dismiss(Run run) {
        admitted.remove(run);
        resources.giveBack(run.share());
    }

    boolean holds(Lease lease) {
        return admitted.stream().anyMatch(run -> run.lease().equals(lease));
    }

    /** Stops the runs whose jobs were cancelled, or taken over by another worker. */
    void stopUnwanted() {
        admitted.stream()
                .filter(run -> run.isSolving() && !runs.mayGoOn(run.lease()))
                .forEach(Run::stop);
    }

    void close() {
        closed = true;
        admitted.forEach(Run::stop);
    }

    /**
     * A job that has failed gets twice the memory, and at its last attempt all of it. It then runs alone, so it cannot
     * be failed by a neighbour that kills the worker, nor fail one.
     */
    private IntToLongFunction memoryFor(Instance instance, int failures) {
        if (failures == 0) {
            return threads -> Solver.memoryEstimate(instance, threads);
        }
        return threads -> failures + 1 >= maxAttempts
                ? resources.memory()
                : 2 * Math.max(resources.usualProcess(), Solver.memoryEstimate(instance, threads));
    }
}
