package mipsmith.debug;

import org.jspecify.annotations.Nullable;

/** A motion through a run, done a slice at a time so that it can be paused. */
interface Task {
    /** Does about so many steps' worth. Null while there is more to do. */
    @Nullable
    Stop work(long steps);

    /** Whether it carries the program forward for the user to watch, and so keeps to the chosen speed. */
    default boolean isForward() {
        return false;
    }

    /** For a search, the share of the past that it has been through. */
    default double progress() {
        return 0;
    }

    /** Leaves the machine where the user would expect after a pause. */
    default void abandon() {}
}
