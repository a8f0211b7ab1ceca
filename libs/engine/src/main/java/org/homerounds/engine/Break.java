package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/** A break, which is taken at a stop and never on the way between two. */
public record Break(Window start, int duration) {
    public Break {
        Bounds.within("A break's duration", duration, 0, Times.LIMIT);
    }
}
