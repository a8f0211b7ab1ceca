package org.homerounds.model.day;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers a day's places as the rows of its travel times: the centre, the visits in order, and then each distinct start
 * or end location in the order in which the caregivers name them.
 */
public final class Places {
    private final int visits;
    private final Map<Location, Integer> ends = new LinkedHashMap<>();
    private final List<String> endLabels = new ArrayList<>();

    public Places(Day day) {
        visits = day.visits().size();
        for (Caregiver caregiver : day.caregivers()) {
            note(caregiver.ends().startLocation(), "start:" + caregiver.id());
            note(caregiver.ends().endLocation(), "end:" + caregiver.id());
        }
    }

    private void note(@Nullable Location location, String label) {
        if (location != null && ends.putIfAbsent(location, count()) == null) {
            endLabels.add(label);
        }
    }

    public int count() {
        return 1 + visits + ends.size();
    }

    /** The places after the visits. */
    public List<Location> ends() {
        return List.copyOf(ends.keySet());
    }

    /** What tables call the {@link #ends}, each after the first caregiver to name it: {@code start:c1}. */
    public List<String> endLabels() {
        return List.copyOf(endLabels);
    }

    public int start(Caregiver caregiver) {
        return placeOf(caregiver.ends().startLocation());
    }

    public int end(Caregiver caregiver) {
        return placeOf(caregiver.ends().endLocation());
    }

    private int placeOf(@Nullable Location location) {
        return location == null ? 0 : requireNonNull(ends.get(location));
    }
}
