package org.homerounds.model.day;

import org.jspecify.annotations.Nullable;

/**
 * How a visit is bound to others.
 *
 * @param togetherWith the id of a visit that starts at the same moment; both are made, or neither
 */
public record Ties(@Nullable String togetherWith, @Nullable After after) {
    public static final Ties NONE = new Ties(null, null);

    /**
     * A visit that must be made first. The gap runs from its end to the start of the one that follows.
     *
     * @param maxGapMinutes null for no limit
     */
    public record After(
            String visit, double minGapMinutes, @Nullable Double maxGapMinutes) {}
}
