package org.homerounds.model.day;

/**
 * A rest that a working caregiver takes once, at a stop.
 *
 * @param onlyIfStillOut whether one whose work is over by its latest start does not owe it
 */
public record Break(Window window, double minutes, boolean onlyIfStillOut) {
    public Break(Window window, double minutes) {
        this(window, minutes, false);
    }

    Break movedBy(long days) {
        return new Break(window.movedBy(days), minutes, onlyIfStillOut);
    }
}
