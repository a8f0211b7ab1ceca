package org.homerounds.model.day;

import java.util.Locale;

/** What a plan aims for besides little travel. It is where a day's {@link Weights} start from. */
public enum Preset {
    LEAST_TRAVEL(Weights.NONE),
    /** Patients see caregivers whom they know. */
    FAMILIAR_FACES(Weights.NONE.with(Weight.UNFAMILIAR_CAREGIVER, 20)),
    /** Caregivers are busy for a like share of their shifts. */
    EVEN_LOAD(Weights.NONE.with(Weight.UNEVEN_LOAD, 1)),
    /** Visits start well before their windows close, so that overruns seldom make them late. */
    CAUTIOUS(Weights.NONE.with(Weight.MARGIN_MINUTES, 15)),
    /** Little travel and waiting, familiar faces, punctuality and a fair load at once. */
    EVERYDAY(Weights.NONE
            .with(Weight.WAITING_MINUTE, 1)
            .with(Weight.UNFAMILIAR_CAREGIVER, 10)
            .with(Weight.UNEVEN_LOAD, 0.4)
            .with(Weight.MARGIN_MINUTES, 15));

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    private final Weights weights;

    Preset(Weights weights) {
        this.weights = Weights.standard().with(weights);
    }

    /** With every name. */
    public Weights weights() {
        return weights;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
