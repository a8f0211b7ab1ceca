package org.homerounds.intake.figures;

import org.homerounds.intake.http.Codes;

/** Where a figure comes from. */
enum Basis {
    /** The list, the published plan or the registers. */
    PLANNED,
    /** What caregivers and planners have told of visits. */
    REPORTED,
    BOTH;

    @Override
    public String toString() {
        return Codes.of(this);
    }
}
