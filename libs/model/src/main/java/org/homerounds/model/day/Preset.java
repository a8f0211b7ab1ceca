package org.homerounds.model.day;

import java.util.Locale;

/** What a plan aims for besides little travel. Planners choose one by name, and never see a weight. */
public enum Preset {
    LEAST_TRAVEL(new Weights(0, 0, 0, 0)),
    /** Patients see caregivers whom they know. */
    FAMILIAR_FACES(new Weights(0, Rates.UNFAMILIAR, 0, 0)),
    /** Caregivers are busy for a like share of their shifts. */
    EVEN_LOAD(new Weights(0, 0, 1, 0)),
    /** Visits start well before their windows close, so that overruns seldom make them late. */
    CAUTIOUS(new Weights(0, 0, 0, Rates.SLACK)),
    /** Little travel and waiting, familiar faces, punctuality and a fair load at once. */
    EVERYDAY(new Weights(1, Rates.UNFAMILIAR / 2, 0.4, Rates.SLACK));

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    private final Weights weights;

    Preset(Weights weights) {
        this.weights = weights;
    }

    public Weights weights() {
        return weights;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
