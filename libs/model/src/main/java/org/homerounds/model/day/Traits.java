package org.homerounds.model.day;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What patients may wish for in a caregiver. */
public record Traits(@Nullable Gender gender, List<String> languages) {
    public static final Traits NONE = new Traits(null, List.of());

    public Traits {
        languages = List.copyOf(languages);
    }
}
