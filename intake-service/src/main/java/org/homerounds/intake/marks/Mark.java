package org.homerounds.intake.marks;

import java.time.Instant;
import java.time.LocalDate;

/** That a visit is done, and who made it. */
public record Mark(LocalDate date, String visit, String caregiver, Instant markedAt) {}
