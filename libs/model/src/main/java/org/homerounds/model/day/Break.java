package org.homerounds.model.day;

/** A rest that a working caregiver takes once, at a stop. */
public record Break(Window window, double minutes) {

    Break movedBy(long days) {
        return new Break(window.movedBy(days), minutes);
    }
}
