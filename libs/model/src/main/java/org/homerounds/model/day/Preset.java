package org.homerounds.model.day;

import java.util.Locale;

/** What a plan aims for besides little travel. Planners choose one by name, and never see a weight. */
public enum Preset {
    LEAST_TRAVEL,
    /** Patients see caregivers whom they know. */
    FAMILIAR_FACES,
    /** Caregivers are busy for a like share of their shifts. */
    EVEN_LOAD,
    /** Visits start well before their windows close, so that overruns seldom make them late. */
    CAUTIOUS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
