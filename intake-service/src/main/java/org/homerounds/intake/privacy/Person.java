package org.homerounds.intake.privacy;

import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.SameCare;
import org.homerounds.model.day.Visit;
import org.homerounds.platform.problems.ProblemException;
import org.jspecify.annotations.Nullable;

/**
 * Whose visits an id stands for: those that name it as their patient, and the person of a visit that has it as its own
 * id and names no patient. Such an id may have been other people's on other days, so that person is known by name and
 * place.
 *
 * @param known a visit of that person, if there is one
 */
record Person(String id, @Nullable Visit known) {
    /** Finds the person as a centre's revisions go by, the earliest first. */
    static final class Search {
        private final String id;
        private final @Nullable LocalDate date;
        private @Nullable Visit last;
        private boolean several;

        /** @param date the day whose visit of this id is meant; null if it is one person's on all */
        Search(String id, @Nullable LocalDate date) {
            this.id = id;
            this.date = date;
        }

        void see(Day day) {
            for (Visit visit : day.visits()) {
                if (visit.patient() == null && visit.id().equals(id) && (date == null || date.equals(day.date()))) {
                    several |= last != null && !SameCare.person(last, visit);
                    last = visit;
                }
            }
        }

        Person found() {
            if (several && date == null) {
                throw new ProblemException(
                        409,
                        "\"" + id + "\" is no patient's id, and has been the visit of different people."
                                + " Give the date of the list that you mean, as ?date=.");
            }
            return new Person(id, last);
        }
    }

    /** By index. */
    Map<Integer, Visit> visitsIn(Day day) {
        Map<Integer, Visit> own = new TreeMap<>();
        for (int index = 0; index < day.visits().size(); index++) {
            if (owns(day.visits().get(index))) {
                own.put(index, day.visits().get(index));
            }
        }
        return own;
    }

    private boolean owns(Visit visit) {
        if (visit.patient() != null || known == null) {
            return id.equals(visit.patient());
        }
        if (visit.id().equals(id)) {
            return SameCare.person(known, visit);
        }
        // Under another id nothing less will do, since what is erased by mistake is somebody's care.
        return known.name() != null
                && known.name().equals(visit.name())
                && (known.address() != null
                        ? known.address().equals(visit.address())
                        : Objects.equals(known.location(), visit.location()));
    }
}
