package org.homerounds.engine;

import org.homerounds.engine.core.Times;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a start, both ends included. To bound a visit's end, take its duration off {@code latest}.
 *
 * @param due a soft close: for a visit that starts in this window, it takes the place of the visit's own due time
 */
public record Window(int earliest, int latest, @Nullable Due due) {
    public Window {
        Bounds.time("A window's earliest start", earliest);
        Bounds.within("A window's latest start", latest, earliest, Times.LIMIT);
    }

    public Window(int earliest, int latest) {
        this(earliest, latest, null);
    }

    public Window withDue(@Nullable Due softClose) {
        return new Window(earliest, latest, softClose);
    }
}
