package org.homerounds.model.day;

import java.util.Locale;

/** How much a visit matters when not all can be made. */
public enum Priority {
    /** Outweighs all lesser visits together. */
    CRITICAL,
    NORMAL,
    /** Worth a fraction of its penalty. */
    CAN_WAIT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
