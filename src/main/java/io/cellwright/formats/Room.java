package io.cellwright.formats;

/** The heap in which an input is read. The reader asks for more before it makes much of little. */
@FunctionalInterface
public interface Room {

    /** For a reader that has the heap to itself. */
    Room AMPLE = bytes -> {};

    /** Ends a reading for which there is no room just now. It may be begun again. */
    final class Shortage extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Takes so many bytes more, or throws a {@link Shortage}. */
    void take(long bytes);
}
