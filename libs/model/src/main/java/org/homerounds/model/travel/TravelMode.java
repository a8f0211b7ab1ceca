package org.homerounds.model.travel;

import java.util.Locale;

/** A way of getting about. */
public enum TravelMode {
    CAR,
    BICYCLE,
    FOOT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
