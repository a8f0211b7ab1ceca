package org.homerounds.intake.figures;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.homerounds.model.day.Day;
import org.jspecify.annotations.Nullable;

/** A day's sums, which add up over any span of dates and name no patient. */
final class Tallies {

    /** What a tally is of. The first four hold each {@link Measure}. */
    enum Kind {
        CENTRE,
        CAREGIVER,
        SERVICE,
        VEHICLE,
        /** The timed visits of a service, and their seconds. Its part is their planned length. */
        LENGTH,
        /** See {@link Gaps}. */
        SKILL
    }

    /** Names a tally within its day. An empty key stands for all, or for none, as the kind has it. */
    record Key(Kind kind, String key, int part) {}

    private final Map<Key, int[]> counts = new LinkedHashMap<>();
    private final Map<Key, String> names = new HashMap<>();

    static Tallies of(Day day, List<VisitOutcome> visits, List<Round> rounds) {
        Tallies tallies = new Tallies();
        visits.forEach(tallies::add);
        rounds.forEach(tallies::add);
        Gaps.tally(day.timeline(), visits, rounds, tallies);
        return tallies;
    }

    private void add(VisitOutcome visit) {
        addTo(
                measure -> measure.of(visit),
                key(Kind.CENTRE, "", null),
                key(
                        Kind.CAREGIVER,
                        visit.caregiver(),
                        visit.call().map(VisitOutcome.Call::caregiverName).orElse(null)),
                key(Kind.SERVICE, visit.service(), null));
        Key length = new Key(Kind.LENGTH, visit.service(), visit.need().seconds());
        add(length, 0, Measure.TIMED.of(visit));
        add(length, 1, Measure.TIMED_SECONDS.of(visit));
    }

    private void add(Round round) {
        Key caregiver =
                key(Kind.CAREGIVER, round.caregiver().id(), round.caregiver().name());
        addTo(measure -> measure.of(round), key(Kind.CENTRE, "", null), caregiver);
        if (Measure.ROUNDS.of(round) > 0) {
            addTo(
                    measure -> measure.of(round),
                    key(Kind.VEHICLE, round.vehicle().id(), round.vehicle().name()));
        }
    }

    private Key key(Kind kind, String id, @Nullable String name) {
        Key key = new Key(kind, id, 0);
        if (name != null) {
            names.put(key, name);
        }
        return key;
    }

    private void addTo(ToLongFunction<Measure> amounts, Key... keys) {
        // From the last, so that each array grows once.
        for (int place = Measure.ALL.size() - 1; place >= 0; place--) {
            long amount = amounts.applyAsLong(Measure.ALL.get(place));
            for (Key key : keys) {
                add(key, place, amount);
            }
        }
    }

    /** An array ends at its last count that is not 0. */
    void add(Key key, int place, long amount) {
        if (amount != 0) {
            int[] before = counts.getOrDefault(key, new int[0]);
            int[] after = place < before.length ? before : Arrays.copyOf(before, place + 1);
            after[place] = (int) Math.min(Integer.MAX_VALUE, after[place] + amount);
            counts.put(key, after);
        }
    }

    Map<Key, int[]> counts() {
        return counts;
    }

    @Nullable
    String nameOf(Key key) {
        return names.get(key);
    }
}
