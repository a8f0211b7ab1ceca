package org.homerounds.cli.homecare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.homerounds.cli.homecare.Routes.Call;
import org.homerounds.cli.homecare.Routes.Job;
import org.homerounds.cli.homecare.UnifiedDay.Carer;
import org.homerounds.cli.homecare.UnifiedDay.Lunch;
import org.homerounds.cli.homecare.UnifiedDay.Patient;
import org.homerounds.cli.homecare.UnifiedDay.Span;
import org.jspecify.annotations.Nullable;

/**
 * One caregiver's day by the rules of a {@link UnifiedDay}. There, a lunch is at the home of a patient who is visited;
 * one that names a patient who is left out is at the caregiver's departing point.
 */
final class UnifiedRoute {
    private record Line(Patient patient, Job job, int place, int start, int end) {
        boolean isLunch() {
            return job.service().equals(Routes.LUNCH);
        }
    }

    private final UnifiedDay day;
    private final Carer carer;
    private final List<Line> lines = new ArrayList<>();

    UnifiedRoute(UnifiedDay day, Carer carer) {
        this.day = day;
        this.carer = carer;
    }

    void add(Patient patient, Job job, int start, int end) {
        lines.add(new Line(patient, job, patient.place(), start, end));
    }

    void lunchAt(Patient named, int place, Lunch lunch, int start) {
        lines.add(new Line(named, new Job(named.id(), Routes.LUNCH), place, start, start + lunch.minutes()));
        lines.sort(Comparator.comparingInt(Line::start).thenComparingInt(Line::end));
    }

    /** At the departing point if a patient is left out, or else at the first patient's home if there is time. */
    void lunchFirst(Lunch lunch, int start, @Nullable Patient leftOut) {
        Line first = lines.get(0);
        int atHome = Math.min(lunch.starts().end(), first.start() - lunch.minutes());
        if (leftOut != null) {
            lunchAt(leftOut, carer.origin(), lunch, start);
        } else if (atHome >= carer.shift().start() + day.distances()[carer.origin()][first.place()]) {
            lunchAt(first.patient(), first.place(), lunch, atHome);
        }
    }

    void lunchLast(Lunch lunch, int start, @Nullable Patient leftOut) {
        Line last = lines.get(lines.size() - 1);
        if (leftOut != null && carer.destination() == carer.origin()) {
            lunchAt(leftOut, carer.origin(), lunch, start);
        } else {
            lunchAt(
                    last.patient(),
                    last.place(),
                    lunch,
                    Math.max(last.end(), lunch.starts().start()));
        }
    }

    List<Call> calls() {
        return lines.stream()
                .map(line -> new Call(line.job(), line.start(), line.end()))
                .toList();
    }

    /** Adds its share to each part of the cost, before the weights. */
    void addTo(Map<String, Long> parts) {
        int here = carer.origin();
        int free = carer.shift().start();
        long travel = 0;
        long occupied = 0;
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            int leg = day.distances()[here][line.place()];
            boolean hasBegun = i > (lines.get(0).isLunch() ? 1 : 0);
            parts.merge("total_waiting_time", hasBegun ? (long) line.start() - free - leg : 0, Long::sum);
            if (!line.isLunch()) {
                parts.merge("total_tardiness", tardiness(line), Long::sum);
                parts.merge("highest_tardiness", tardiness(line), Long::max);
                parts.merge("caregiver_preferences", line.patient().prefersOthersTo(carer) ? 1L : 0, Long::sum);
            }
            travel += leg;
            occupied += line.end() - line.start();
            here = line.place();
            free = line.end();
        }
        int back = lines.isEmpty() ? 0 : day.distances()[here][carer.destination()];
        long extra = Math.max(0, free + back - carer.shift().end());
        parts.merge("travel_time", travel + back, Long::sum);
        parts.merge("total_extra_time", extra, Long::sum);
        parts.merge(
                "max_idle_time",
                carer.shift().end() + extra - carer.shift().start() - travel - back - occupied,
                Long::max);
        parts.merge(
                "missed_lunch_break", carer.lunches() && lines.stream().noneMatch(Line::isLunch) ? 1L : 0, Long::sum);
    }

    private long tardiness(Line line) {
        Span window = line.patient().windows().stream()
                .filter(own -> own.start() <= line.start())
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return Math.max(0, (day.byEnd() ? line.end() : line.start()) - window.end());
    }
}
