package org.homerounds.model.day;

/** A rest that a working caregiver takes once, at a stop. */
public record Break(Window window, double minutes) {}
