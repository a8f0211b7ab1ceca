package org.homerounds.sheets;

import java.util.Map;
import org.homerounds.model.day.Day;
import org.jspecify.annotations.Nullable;

/**
 * Whose ids the rows that have none may take.
 *
 * @param day the list as it was before
 * @param caregivers the names of the registers' caregivers, by id
 */
public record Known(@Nullable Day day, Map<String, String> caregivers) {
    public static final Known NOBODY = new Known(null, Map.of());

    public Known {
        caregivers = Map.copyOf(caregivers);
    }
}
