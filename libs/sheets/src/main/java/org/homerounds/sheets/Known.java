package org.homerounds.sheets;

import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Day;
import org.jspecify.annotations.Nullable;

/**
 * What a centre knows already: whose ids the rows that have none may take, and what its services need.
 *
 * @param day the list as it was before
 * @param caregivers the names of the registers' caregivers, by id
 * @param services the skills that each needs, by its name
 */
public record Known(@Nullable Day day, Map<String, String> caregivers, Map<String, List<String>> services) {
    public static final Known NOBODY = new Known(null, Map.of(), Map.of());

    public Known {
        services = Map.copyOf(services);
        caregivers = Map.copyOf(caregivers);
    }
}
