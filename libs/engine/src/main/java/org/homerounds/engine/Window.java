package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/** Bounds a start, both ends included. */
public record Window(int earliest, int latest) {
    public Window {
        Bounds.time("A window's earliest start", earliest);
        Bounds.within("A window's latest start", latest, earliest, Times.LIMIT);
    }
}
