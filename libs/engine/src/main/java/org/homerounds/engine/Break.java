package org.homerounds.engine;

import org.homerounds.engine.core.Times;

/** A break, which is taken at a stop and never on the way between two. */
public record Break(Window start, int duration, Kind kind) {
    /** When it is owed. */
    public enum Kind {
        /** By everyone who has visits. */
        ALWAYS,
        /** Not by one who has finished by its latest start. */
        IF_STILL_OUT,
        /** Never by itself: it may be taken to keep the caregiver's {@link Stretch}, in the second half of that. */
        IF_NEEDED,
        /**
         * It splits the shift into parts, and is no time at work. One who has visits on both sides spends it at their
         * destination, and may come sooner and leave later. A part with no visits is not worked, and its breaks are not owed.
         */
        TIME_OFF
    }

    public Break {
        Bounds.within("A break's duration", duration, 0, Times.LIMIT);
        if (start.due() != null) {
            throw new IllegalArgumentException("A break's window cannot have a due time: " + start);
        }
        if (kind == Kind.TIME_OFF && start.earliest() != start.latest()) {
            throw new IllegalArgumentException("Time off begins at one moment, not within " + start);
        }
    }

    public Break(Window start, int duration, boolean onlyIfStillOut) {
        this(start, duration, onlyIfStillOut ? Kind.IF_STILL_OUT : Kind.ALWAYS);
    }

    /** One that every caregiver with visits takes. */
    public Break(Window start, int duration) {
        this(start, duration, Kind.ALWAYS);
    }

    public static Break ifNeeded(int duration) {
        return new Break(new Window(-Times.LIMIT, Times.LIMIT), duration, Kind.IF_NEEDED);
    }

    public static Break timeOff(int from, int to) {
        return new Break(new Window(from, from), to - from, Kind.TIME_OFF);
    }

    public boolean onlyIfStillOut() {
        return kind == Kind.IF_STILL_OUT;
    }
}
