package org.homerounds.model.plan;

import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A planner's decision that a search must keep.
 *
 * @param start null to fix the caregiver alone
 */
public record Pin(String visit, String caregiver, @Nullable OffsetDateTime start) {}
