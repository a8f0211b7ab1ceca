package org.homerounds.model.day;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a visit is bound to others.
 *
 * @param togetherWith the id of a visit that starts at the same moment; both are made, or neither
 * @param bonds the id of the other visit, for each that it has
 */
public record Ties(@Nullable String togetherWith, @Nullable After after, Map<Bond, String> bonds) {
    public static final Ties NONE = new Ties(null, null);

    /**
     * A visit that must be made first. The gap runs from its end to the start of the one that follows.
     *
     * @param maxGapMinutes null for no limit
     * @param fromStart whether the gap runs from its start instead, so that the two may overlap
     */
    public record After(
            String visit, double minGapMinutes, @Nullable Double maxGapMinutes, boolean fromStart) {
        public After(String visit, double minGapMinutes, @Nullable Double maxGapMinutes) {
            this(visit, minGapMinutes, maxGapMinutes, false);
        }
    }

    public Ties {
        bonds = bonds.isEmpty() ? Map.of() : Collections.unmodifiableMap(new EnumMap<>(bonds));
    }

    public Ties(@Nullable String togetherWith, @Nullable After after) {
        this(togetherWith, after, Map.of());
    }

    public Ties with(Bond bond, String visit) {
        Map<Bond, String> all = new HashMap<>(bonds);
        all.put(bond, visit);
        return new Ties(togetherWith, after, all);
    }

    /** Less those to the visits with these ids. */
    Ties without(Set<String> ids) {
        Map<Bond, String> rest = new HashMap<>(bonds);
        rest.values().removeAll(ids);
        return new Ties(
                togetherWith == null || ids.contains(togetherWith) ? null : togetherWith,
                after == null || ids.contains(after.visit()) ? null : after,
                rest);
    }
}
