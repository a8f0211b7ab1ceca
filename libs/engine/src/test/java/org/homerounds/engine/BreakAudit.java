package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.homerounds.engine.Stop.Kind;

/** Checks a timetable's breaks, time off and stretches of work. */
final class BreakAudit {
    private BreakAudit() {}

    static void check(Caregiver caregiver, List<Stop> stops) {
        assertThat(!caregiver.underWay() || stops.get(0).start() == caregiver.start())
                .isTrue();
        int from = 0;
        for (int i = 1; i < stops.size(); i++) {
            if (stops.get(i).kind() == Kind.OFF || stops.get(i).kind() == Kind.END) {
                assertThat(stops.get(i).visit()).isEqualTo(Stop.AT_DESTINATION);
                checkPart(caregiver, stops.subList(from, i + 1));
                from = i;
            }
        }
        Stretch stretch = caregiver.stretch();
        if (stretch != null) {
            int since = stops.get(0).start() - stretch.worked();
            for (Stop stop : stops) {
                assertThat(stop.start() - since).isLessThanOrEqualTo(stretch.most());
                boolean rests = stop.kind() == Kind.OFF
                        || (stop.kind() == Kind.BREAK && stop.end() - stop.start() >= stretch.rest());
                since = rests ? stop.end() : since;
            }
        }
    }

    /** From setting out to coming home. */
    private static void checkPart(Caregiver caregiver, List<Stop> stops) {
        int begin = stops.get(0).end();
        int finish = stops.get(stops.size() - 1).start();
        boolean hasVisits = stops.stream().anyMatch(stop -> stop.kind() == Kind.VISIT);
        boolean goesOn = caregiver.underWay() && stops.get(0).kind() == Kind.START;
        assertThat(hasVisits || goesOn).isTrue();
        List<Break> due = new ArrayList<>();
        for (Break rule : caregiver.breaks()) {
            if (rule.kind() != Break.Kind.TIME_OFF) {
                due.add(rule);
            } else if (!goesOn && rule.start().earliest() + rule.duration() <= begin) {
                due.clear();
            } else {
                assertThat(!hasVisits || finish <= rule.start().earliest()).isTrue();
                break;
            }
        }
        assertThat(match(
                        due,
                        stops.stream().filter(stop -> stop.kind() == Kind.BREAK).toList(),
                        finish))
                .as("%s in %s", due, stops)
                .isTrue();
    }

    private static boolean match(List<Break> due, List<Stop> taken, int finish) {
        if (due.isEmpty()) {
            return taken.isEmpty();
        }
        Break rule = due.get(0);
        List<Break> later = due.subList(1, due.size());
        boolean mayPass = rule.kind() == Break.Kind.IF_NEEDED
                || (taken.isEmpty()
                        && rule.onlyIfStillOut()
                        && finish <= rule.start().latest());
        return (mayPass && match(later, taken, finish))
                || (!taken.isEmpty()
                        && TimetableAudit.keeps(taken.get(0), List.of(rule.start()), rule.duration())
                        && match(later, taken.subList(1, taken.size()), finish));
    }
}
