package org.homerounds.model.validation;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Timeline;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;

/** The rules for shifts, windows and breaks. They compare on the timeline, where a clock change can reorder times. */
final class TimeRules {
    private final LocalDate date;
    private final Timeline timeline;
    private final Faults faults;

    TimeRules(Day day, Faults faults) {
        this.date = day.date();
        this.timeline = day.timeline();
        this.faults = faults;
    }

    void shift(String at, Shift shift) {
        boolean startKnown = isNearTheDate(at + ".start", shift.start());
        boolean endKnown = isNearTheDate(at + ".end", shift.end());
        if (startKnown && endKnown && timeline.second(shift.actualEnd()) <= timeline.second(shift.start())) {
            faults.add(
                    at,
                    shift.actualEnd().isAfter(shift.start())
                            ? skipped(shift.start())
                            : "ends at " + show(shift.end()) + ", before it starts at " + show(shift.start()));
        }
    }

    void timeOff(String at, Shift shift) {
        LocalDateTime free = shift.start();
        for (int i = 0; i < shift.timeOff().size() && faults.isSound(at) && faults.isSound("date"); i++) {
            Shift off = shift.timeOff().get(i);
            String field = at + ".timeOff[" + i + "]";
            shift(field, off);
            if (faults.isSound(field)
                    && (timeline.second(off.start()) <= timeline.second(free)
                            || timeline.second(off.actualEnd()) >= timeline.second(shift.actualEnd()))) {
                boolean overnight = shift.actualEnd().toLocalDate().isAfter(date);
                faults.add(
                        field,
                        "runs from " + show(off.start()) + " to " + show(off.end()) + " but must start after "
                                + show(free) + " and end before " + show(shift.end())
                                + (overnight ? "; " + pastMidnight(off.start()) : ""));
            }
            free = off.actualEnd();
        }
    }

    void window(String at, Window window) {
        boolean opensKnown = isNearTheDate(at + ".earliestStart", window.earliestStart());
        boolean closesKnown = isNearTheDate(at + ".latestStart", window.latestStart());
        if (opensKnown
                && closesKnown
                && timeline.second(window.latestStart()) < timeline.second(window.earliestStart())) {
            if (window.latestStart().isBefore(window.earliestStart())) {
                faults.add(
                        at + ".latestStart",
                        "the window ends at " + show(window.latestStart()) + ", before it starts at "
                                + show(window.earliestStart()) + "; " + pastMidnight(window.latestStart()));
            } else {
                faults.add(at + ".earliestStart", skipped(window.earliestStart()));
            }
        }
    }

    void visit(String at, Visit visit) {
        for (int w = 0; w < visit.windows().size(); w++) {
            visitWindow(at, at + ".windows[" + w + "]", visit.windows().get(w), visit.minutes());
        }
        if (visit.preferredLatestStart() != null) {
            preferredStart(at, visit.preferredLatestStart(), visit.windows());
        }
        if (visit.wishes().usual().start() != null) {
            isNearTheDate(at + ".usual.start", visit.wishes().usual().start());
        }
        if (faults.isSound(at + ".windows")
                && visit.windows().stream().anyMatch(window -> window.preferredLatestStart() != null)) {
            apart(at + ".windows", visit.windows());
        }
    }

    private void visitWindow(String visit, String at, Window window, double minutes) {
        LocalDateTime end = window.latestEnd();
        boolean endKnown = end != null && isNearTheDate(at + ".latestEnd", end);
        window(at, window);
        if (end != null
                && endKnown
                && faults.isSound(at)
                && faults.isSound(visit + ".minutes")
                && window.close(timeline, minutes) < timeline.second(window.earliestStart())) {
            faults.add(
                    at + ".latestEnd",
                    "is " + show(end) + ", too soon for a visit of " + Math.round(minutes)
                            + " minutes that starts from " + show(window.earliestStart()));
        }
        LocalDateTime preferred = window.preferredLatestStart();
        if (preferred != null
                && isNearTheDate(at + ".preferredLatestStart", preferred)
                && faults.isSound(at)
                && !holds(window, preferred)) {
            faults.add(at + ".preferredLatestStart", "is " + show(preferred) + " but must lie within its window");
        }
    }

    /** A start must be in one window alone, to have one soft close. */
    private void apart(String field, List<Window> windows) {
        List<Window> sorted = windows.stream()
                .sorted(Comparator.comparingInt(window -> timeline.second(window.earliestStart())))
                .toList();
        for (int w = 1; w < sorted.size(); w++) {
            if (holds(sorted.get(w - 1), sorted.get(w).earliestStart())) {
                faults.add(
                        field,
                        "must not overlap where one has a preferredLatestStart, but two hold "
                                + show(sorted.get(w).earliestStart()));
            }
        }
    }

    private boolean holds(Window window, LocalDateTime time) {
        int second = timeline.second(time);
        return timeline.second(window.earliestStart()) <= second && second <= timeline.second(window.latestStart());
    }

    private void preferredStart(String at, LocalDateTime preferred, List<Window> windows) {
        String field = at + ".preferredLatestStart";
        if (isNearTheDate(field, preferred)
                && !windows.isEmpty()
                && faults.isSound(at + ".windows")
                && windows.stream().noneMatch(window -> holds(window, preferred))) {
            faults.add(field, "is " + show(preferred) + " but must lie within one of the visit's windows");
        }
    }

    void breakFits(String caregiver, String field, Break rule, Shift shift) {
        if (!faults.isSound(caregiver + ".shift") || !faults.isSound(field) || !faults.isSound("date")) {
            return;
        }
        Window window = rule.window();
        int first = Math.max(timeline.second(window.earliestStart()), timeline.second(shift.start()));
        int last = Math.min(
                timeline.second(window.latestStart()),
                timeline.second(shift.actualEnd()) - Timeline.seconds(rule.minutes()));
        if (first > last) {
            boolean overnight = shift.actualEnd().toLocalDate().isAfter(date);
            faults.add(
                    field,
                    "a break of " + Math.round(rule.minutes()) + " minutes that starts from "
                            + show(window.earliestStart())
                            + " to " + show(window.latestStart()) + " cannot fit the shift from " + show(shift.start())
                            + " to " + show(shift.end())
                            + (overnight ? "; " + pastMidnight(window.earliestStart()) : ""));
        }
    }

    /** Breaks that shut each other out would leave their caregiver idle, with nothing in the plan to say why. */
    void breaksFitTogether(String at, Caregiver caregiver) {
        if (!Stream.of(at + ".shift", at + ".break", at + ".otherBreaks", "date")
                .allMatch(faults::isSound)) {
            return;
        }
        List<Break> inOrder = caregiver.breaks().stream()
                .sorted(Comparator.comparingInt(
                        rule -> timeline.second(rule.window().latestStart())))
                .toList();
        int free = timeline.second(caregiver.shift().start());
        for (Break rule : inOrder) {
            int start = Math.max(free, timeline.second(rule.window().earliestStart()));
            free = start + Timeline.seconds(rule.minutes());
            if (start > timeline.second(rule.window().latestStart())
                    || free > timeline.second(caregiver.shift().actualEnd())) {
                faults.add(
                        at + ".otherBreaks",
                        "the break that must start by " + show(rule.window().latestStart())
                                + " has no room after those before it");
                return;
            }
        }
    }

    private boolean isNearTheDate(String field, LocalDateTime time) {
        LocalDate on = time.toLocalDate();
        if (on.isBefore(date.minusDays(1)) || on.isAfter(date.plusDays(1))) {
            if (faults.isSound("date")) {
                faults.add(field, time + " is more than a day from the date, " + date);
            }
            return false;
        }
        return faults.isSound(field);
    }

    /** Only a time that the clocks skip can come after one that reads later. */
    private String skipped(LocalDateTime time) {
        return show(time)
                + " does not exist, since the clocks go forward then; give a time before or after the skipped hour";
    }

    private String pastMidnight(LocalDateTime time) {
        return "write a time past midnight with its date, as in "
                + date.plusDays(1).atTime(time.toLocalTime());
    }

    private String show(LocalDateTime time) {
        return time.toLocalDate().equals(date) ? time.toLocalTime().toString() : time.toString();
    }
}
