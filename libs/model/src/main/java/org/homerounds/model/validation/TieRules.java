package org.homerounds.model.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.TiedVisits;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;

/** The rules for visits that are bound to each other. */
final class TieRules {
    private final List<Visit> visits;
    private final TiedVisits tied;
    private final Faults faults;
    private final ValueRules values;

    /** From each set of visits that start together to the sets that it comes after, all by their leaders. */
    private final Map<Integer, List<Integer>> awaited = new HashMap<>();

    TieRules(Day day, Faults faults) {
        this.visits = day.visits();
        this.tied = new TiedVisits(visits);
        this.faults = faults;
        this.values = new ValueRules(faults);
        for (int v = 0; v < visits.size(); v++) {
            if (tied.predecessor(v) != TiedVisits.NONE) {
                awaited.computeIfAbsent(tied.leader(v), unseen -> new ArrayList<>())
                        .add(tied.leader(tied.predecessor(v)));
            }
        }
    }

    void check() {
        Map<String, Integer> counts = new HashMap<>();
        for (int v = 0; v < visits.size(); v++) {
            Visit visit = visits.get(v);
            String at = "visits[" + v + "]";
            if (visit.ties().togetherWith() != null) {
                together(at + ".togetherWith", v, visit.ties().togetherWith());
            }
            if (visit.ties().after() != null) {
                after(at + ".after", v, visit.ties().after());
            }
            for (Map.Entry<Bond, String> bond : visit.ties().bonds().entrySet()) {
                bond(at + "." + bond.getKey().field(), v, bond.getKey(), bond.getValue());
            }
            String patient = visit.patient();
            if (patient != null
                    && !patient.isBlank()
                    && counts.merge(patient, 1, Integer::sum) == Limits.VISITS_OF_A_PATIENT + 1) {
                faults.add(
                        at + ".patient",
                        "has more than " + Limits.VISITS_OF_A_PATIENT
                                + " visits; give each patient an id of their own");
            }
        }
    }

    private void together(String field, int visit, String partner) {
        if (isAnother(field, visit, partner) && (isInstant(visit) || isInstant(tied.indexOf(partner)))) {
            faults.add(field, "needs two visits that both take time, or one caregiver could make them both");
        }
    }

    private void bond(String field, int visit, Bond bond, String id) {
        if (!isAnother(field, visit, id) || bond != Bond.SAME_CAREGIVER) {
            return;
        }
        int other = tied.indexOf(id);
        if (tied.leader(visit) == tied.leader(other)) {
            faults.add(field, "names a visit that starts together with this one, which one caregiver cannot make");
        } else if (asksForAnother(visit, other) || asksForAnother(other, visit)) {
            faults.add(field, "contradicts " + Bond.OTHER_CAREGIVER.field() + " between the same two visits");
        }
    }

    private boolean asksForAnother(int visit, int other) {
        return visits.get(other).id().equals(visits.get(visit).ties().bonds().get(Bond.OTHER_CAREGIVER));
    }

    private boolean isInstant(int visit) {
        return faults.isSound("visits[" + visit + "].minutes")
                && Timeline.seconds(visits.get(visit).minutes()) == 0;
    }

    private void after(String field, int visit, Ties.After after) {
        values.range(field + ".minGapMinutes", after.minGapMinutes(), 0, Limits.MINUTES);
        double least = faults.isSound(field + ".minGapMinutes") ? after.minGapMinutes() : 0;
        values.range(field + ".maxGapMinutes", after.maxGapMinutes(), least, Limits.MINUTES);
        // An overlong day is refused anyway, and the search for circles grows with its square.
        if (isAnother(field + ".visit", visit, after.visit())
                && visits.size() <= Limits.VISITS
                && waitsForItself(visit)) {
            faults.add(
                    field + ".visit",
                    "closes a circle: \"" + after.visit() + "\" is itself together with or after this visit");
        }
    }

    private boolean isAnother(String field, int visit, String id) {
        int other = tied.indexOf(id);
        if (other == TiedVisits.NONE) {
            faults.add(field, "no visit of this day has the id \"" + id + "\"");
        } else if (other == visit) {
            faults.add(field, "names the visit itself; name another");
        }
        return other != TiedVisits.NONE && other != visit;
    }

    private boolean waitsForItself(int visit) {
        BitSet seen = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(List.of(tied.leader(tied.predecessor(visit))));
        while (!open.isEmpty()) {
            int leader = open.pop();
            if (!seen.get(leader)) {
                seen.set(leader);
                open.addAll(awaited.getOrDefault(leader, List.of()));
            }
        }
        return seen.get(tied.leader(visit));
    }
}
