package org.homerounds.intake.registers;

import org.homerounds.intake.http.Codes;

/** Why the registers rule somebody out of a day. */
public enum Cause {
    ABSENT,
    PAUSED,
    RETIRED;

    @Override
    public String toString() {
        return Codes.of(this);
    }
}
