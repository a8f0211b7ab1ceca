package org.homerounds.model.travel;

/** A trip between two places of a {@link TravelMatrix}. */
public record Leg(TravelMode mode, int from, int to) {}
