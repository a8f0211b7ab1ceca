package org.homerounds.engine;

import java.util.Locale;

/** Which search to run. A0 to A3 are those of Öztürkoğlu, Özsakallı and Qadri. */
public enum Algorithm {
    DEFAULT,
    /** The paper's ALNS with both its local searches. */
    A0,
    /** With the break search alone. */
    A1,
    /** With Or-opt alone. */
    A2,
    /** With neither. */
    A3;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
