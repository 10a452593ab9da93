package io.cellwright.process;

import java.util.EnumMap;
import java.util.List;

/**
 * Holds the newest item of each topic. Putting never waits, so a slow reader costs the writer nothing, and the reader
 * never works on a plan that a better one has replaced.
 */
final class Mailbox<T> {

    private final EnumMap<Topic, T> newest = new EnumMap<>(Topic.class);

    synchronized void put(Topic topic, T item) {
        newest.put(topic, item);
        notifyAll();
    }

    /** Waits until there is something, and takes all that there is, in the order of the topics. */
    synchronized List<T> takeAll() throws InterruptedException {
        while (newest.isEmpty()) {
            wait();
        }
        List<T> items = List.copyOf(newest.values());
        newest.clear();
        return items;
    }
}
