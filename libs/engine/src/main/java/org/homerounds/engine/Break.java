package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/**
 * A break, which is taken at a stop and never on the way between two.
 *
 * @param onlyIfStillOut whether a caregiver who has finished by its latest start does not owe it
 */
public record Break(Window start, int duration, boolean onlyIfStillOut) {
    public Break {
        Bounds.within("A break's duration", duration, 0, Times.LIMIT);
        if (start.due() != null) {
            throw new IllegalArgumentException("A break's window cannot have a due time: " + start);
        }
    }

    /** One that every caregiver with visits takes. */
    public Break(Window start, int duration) {
        this(start, duration, false);
    }
}
