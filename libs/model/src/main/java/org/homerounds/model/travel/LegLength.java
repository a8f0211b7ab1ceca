package org.homerounds.model.travel;

import org.jspecify.annotations.Nullable;

/** How long a leg is. The seconds are {@link TravelMatrix#NO_ROUTE} if it cannot be made. */
public record LegLength(int seconds, @Nullable Integer metres) {}
