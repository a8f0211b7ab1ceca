package org.homerounds.intake.days;

import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;

/** A stored day in a list. */
public record DaySummary(String centre, LocalDate date, UUID revision, int visits, int caregivers, Instant storedAt) {}
