package org.homerounds.intake.figures;

import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.plan.Stop;
import org.jspecify.annotations.Nullable;

/**
 * When care is left out and when hours lie unused, for one skill or one centre. Each list has the 24 hours of the day,
 * and then the visits that may be made at any time.
 */
record Gaps(String id, @Nullable String name, List<Long> leftOut, List<Long> leftOutSeconds, List<Long> unusedSeconds) {

    static final int ANY_HOUR = 24;

    private static final int HOURS = ANY_HOUR + 1;
    private static final int UNUSED = 0;
    private static final int LEFT_OUT = HOURS;
    private static final int LEFT_OUT_SECONDS = 2 * HOURS;

    /** How many counts its tally has. */
    static final int WIDTH = 3 * HOURS;

    static Gaps of(String id, @Nullable String name, long[] sums) {
        return new Gaps(id, name, hours(sums, LEFT_OUT), hours(sums, LEFT_OUT_SECONDS), hours(sums, UNUSED));
    }

    private static List<Long> hours(long[] sums, int first) {
        return Arrays.stream(sums, first, first + HOURS).boxed().toList();
    }

    /** A visit counts under each skill that it needs, a caregiver under each that they have, and both under none. */
    static void tally(Timeline timeline, List<VisitOutcome> visits, List<Round> rounds, Tallies tallies) {
        for (VisitOutcome visit : visits) {
            if (visit.state() == VisitOutcome.State.LEFT_OUT) {
                for (Tallies.Key skill : keys(visit.need().skills())) {
                    tallies.add(skill, LEFT_OUT + visit.hour(), 1);
                    tallies.add(
                            skill, LEFT_OUT_SECONDS + visit.hour(), visit.need().seconds());
                }
            }
        }
        for (Round round : rounds) {
            long[] unused = unused(timeline, round);
            for (Tallies.Key skill : keys(round.caregiver().skills())) {
                for (int hour = 0; hour < ANY_HOUR; hour++) {
                    tallies.add(skill, UNUSED + hour, unused[hour]);
                }
            }
        }
    }

    private static List<Tallies.Key> keys(List<String> skills) {
        return Stream.concat(Stream.of(""), skills.stream())
                .distinct()
                .map(skill -> new Tallies.Key(Tallies.Kind.SKILL, skill, 0))
                .toList();
    }

    /** By hour, the seconds on duty with no care, travel or break. */
    private static long[] unused(Timeline timeline, Round round) {
        BitSet free = new BitSet();
        round.duty().forEach(stretch -> free.set(Math.max(0, stretch.from()), stretch.until()));
        for (Stop stop : round.route().stops()) {
            int arrival = timeline.second(stop.arrival());
            clear(free, arrival - stop.travelSeconds(), arrival);
            clear(free, timeline.second(stop.start()), timeline.second(stop.end()));
        }
        long[] unused = new long[ANY_HOUR];
        for (int from = free.nextSetBit(0); from >= 0; ) {
            OffsetDateTime time = timeline.time(from);
            int nextHour = from + 3600 - time.getMinute() * 60 - time.getSecond();
            unused[time.getHour()] += free.get(from, nextHour).cardinality();
            from = free.nextSetBit(nextHour);
        }
        return unused;
    }

    private static void clear(BitSet free, int from, int until) {
        if (until > Math.max(0, from)) {
            free.clear(Math.max(0, from), until);
        }
    }
}
