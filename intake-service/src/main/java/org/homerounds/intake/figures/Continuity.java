package org.homerounds.intake.figures;

import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** How many faces a patient has seen, and how steady their times were. */
final class Continuity {

    private Continuity() {}

    /** @param visits one patient's that were due, the earliest first */
    static Line of(List<VisitOutcome> visits) {
        long[] sums = Measure.ALL.stream()
                .mapToLong(measure -> visits.stream().mapToLong(measure::of).sum())
                .toArray();
        Map<String, Long> figures = Measure.named(sums);
        List<VisitOutcome> made = visits.stream().filter(VisitOutcome::made).toList();
        List<VisitOutcome> seen = visits.stream()
                .filter(visit -> !visit.missed() && visit.call().isPresent())
                .toList();
        figures.put(Line.FACES, faces(seen));
        figures.put(Line.REPORTED_FACES, faces(made));
        drift(seen, Continuity::start).ifPresent(seconds -> figures.put(Line.DRIFT, Math.round(seconds)));
        drift(made, visit -> visit.call().map(VisitOutcome.Call::start))
                .ifPresent(seconds -> figures.put(Line.REPORTED_DRIFT, Math.round(seconds)));
        VisitOutcome last = visits.get(visits.size() - 1);
        return new Line(last.centre(), last.person(), last.need().name(), figures);
    }

    private static long faces(List<VisitOutcome> visits) {
        return visits.stream().map(VisitOutcome::caregiver).distinct().count();
    }

    /** As reported, or else as published. */
    private static Optional<OffsetDateTime> start(VisitOutcome visit) {
        return visit.call()
                .map(VisitOutcome.Call::start)
                .or(() -> Optional.ofNullable(visit.booked() ? visit.published() : null)
                        .map(VisitOutcome.Call::start));
    }

    /** From a visit's earliest start by the clock to its latest, on average over those that recur. */
    private static OptionalDouble drift(
            List<VisitOutcome> visits, Function<VisitOutcome, Optional<OffsetDateTime>> startOf) {
        Map<String, LongSummaryStatistics> starts = new HashMap<>();
        for (VisitOutcome visit : visits) {
            startOf.apply(visit)
                    .ifPresent(start -> starts.computeIfAbsent(visit.visit(), first -> new LongSummaryStatistics())
                            .accept(ChronoUnit.SECONDS.between(visit.date().atStartOfDay(), start.toLocalDateTime())));
        }
        return starts.values().stream()
                .filter(times -> times.getCount() > 1)
                .mapToLong(times -> times.getMax() - times.getMin())
                .average();
    }
}
