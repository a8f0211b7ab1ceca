package org.homerounds.intake.differences;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Places;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.platform.problems.ProblemException;

/** The travel times that a day brings, for a changed list. */
public final class OwnTravel {
    private OwnTravel() {}

    /** @throws ProblemException if the new list has a place that those times lack */
    public static Day carried(Day before, Day after) {
        TravelMatrix times = before.travel();
        if (times == null) {
            return after;
        }
        List<List<?>> known = places(before);
        int[] rows = places(after).stream().mapToInt(known::indexOf).toArray();
        if (Arrays.stream(rows).anyMatch(row -> row < 0)) {
            throw new ProblemException(
                    409, "This day brings its own travel times, which lack a new place. Store the whole day with it.");
        }
        return after.withTravel(times.among(rows));
    }

    private static List<List<?>> places(Day day) {
        List<List<?>> places = new ArrayList<>();
        places.add(List.of());
        day.visits().forEach(visit -> places.add(Arrays.asList(visit.id(), visit.address(), visit.location())));
        new Places(day).ends().forEach(end -> places.add(List.of(end)));
        return places;
    }
}
