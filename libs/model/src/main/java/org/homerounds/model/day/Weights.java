package org.homerounds.model.day;

/**
 * What a plan weighs besides travel and the {@link Rates} that always hold. Any of them may be 0.
 *
 * @param waiting the seconds of travel that a second of waiting costs
 * @param unfamiliarSeconds the seconds of travel that a visit by a stranger costs, where the patient knows someone
 * @param load what each caregiver's busy time squared, over their hours, is multiplied by
 * @param slackSeconds how long before its last moment a visit should start
 */
public record Weights(double waiting, int unfamiliarSeconds, double load, int slackSeconds) {}
