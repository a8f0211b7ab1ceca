package org.homerounds.sheets;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a planner decides for one import of the registers.
 *
 * @param retire whether patients and caregivers whom the files do not list are retired; null for yes, unless they are most
 * @param needs the skills of each new service, by its id
 */
public record Decisions(@Nullable Boolean retire, List<Mend> cells, Map<String, List<String>> needs) {
    public static final Decisions NONE = new Decisions(null, List.of(), Map.of());

    /** @param column null to leave the whole row out */
    public record Mend(
            String sheet,
            int row,
            @Nullable String column,
            @Nullable String text) {
        public Mend {
            requireNonNull(sheet);
        }
    }

    public Decisions {
        cells = List.copyOf(requireNonNullElse(cells, List.of()));
        needs = Map.copyOf(requireNonNullElse(needs, Map.of()));
    }
}
