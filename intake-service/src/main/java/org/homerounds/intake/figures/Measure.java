package org.homerounds.intake.figures;

import static org.homerounds.intake.figures.Basis.BOTH;
import static org.homerounds.intake.figures.Basis.PLANNED;
import static org.homerounds.intake.figures.Basis.REPORTED;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.figures.VisitOutcome.State;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** Everything that is added up over visits or rounds. Tallies are stored by position, so a new measure goes last. */
@SuppressWarnings({"ImmutableEnumChecker", "EnumOrdinal"})
enum Measure {
    DUE(PLANNED, visits(visit -> visit.state() != State.CANCELLED)),
    MADE(REPORTED, visits(VisitOutcome::made)),
    UNREPORTED(PLANNED, in(State.UNREPORTED)),
    UNPUBLISHED(PLANNED, in(State.UNPUBLISHED)),
    MISSED(BOTH, visits(VisitOutcome::missed)),
    NOT_MADE(REPORTED, in(State.NOT_MADE)),
    LEFT_OUT(PLANNED, in(State.LEFT_OUT)),
    LATE(REPORTED, visits(visit -> visit.made() && visit.late())),
    PLANNED_LATE(PLANNED, visits(visit -> !visit.made() && visit.late())),
    CRITICAL_DUE(PLANNED, critical(DUE)),
    CRITICAL_MADE(REPORTED, critical(MADE)),
    CRITICAL_LATE(REPORTED, critical(LATE)),
    CRITICAL_MISSED(BOTH, critical(MISSED)),
    TIMED(REPORTED, visits(visit -> visit.timedSeconds() > 0)),
    TIMED_SECONDS(REPORTED, new Source(VisitOutcome::timedSeconds, null)),
    TIMED_PLANNED_SECONDS(
            PLANNED, new Source(visit -> TIMED.of(visit) * visit.need().seconds(), null)),
    NO_ANSWER(REPORTED, because(Report.Reason.NO_ANSWER)),
    REFUSED(REPORTED, because(Report.Reason.REFUSED)),
    AWAY(REPORTED, because(Report.Reason.AWAY)),
    NO_TIME(REPORTED, because(Report.Reason.NO_TIME)),
    OTHER_REASON(REPORTED, because(Report.Reason.OTHER)),
    NOBODY_SUITABLE(PLANNED, because(Reason.NO_CAREGIVERS, Reason.NOBODY_QUALIFIED, Reason.NOBODY_ALLOWED)),
    UNCOVERED(PLANNED, because(VisitOutcome.UNCOVERED, Reason.CAREGIVERS_ABSENT)),
    NOT_FOUND(
            PLANNED,
            because(
                    Reason.NO_LOCATION,
                    Reason.ZERO_LOCATION,
                    Reason.SWAPPED_LOCATION,
                    Reason.OUTSIDE_MAP,
                    Reason.FAR_FROM_ROAD,
                    Reason.NO_ROUTE)),
    BY_PLANNER(PLANNED, because(Reason.PINNED, Reason.BY_HAND)),
    UNPLANNED(PLANNED, because(VisitOutcome.UNPLANNED)),
    NO_ROOM(PLANNED, leftOutBut(NOBODY_SUITABLE, UNCOVERED, NOT_FOUND, BY_PLANNER, UNPLANNED)),
    ROUNDS(PLANNED, rounds(round -> round.route().visits().isEmpty() ? 0 : 1)),
    SHIFT_SECONDS(PLANNED, rounds(Round::shiftSeconds)),
    CARE_SECONDS(PLANNED, rounds(round -> round.spent().care())),
    TRAVEL_SECONDS(PLANNED, rounds(round -> round.spent().travel())),
    WAITING_SECONDS(PLANNED, rounds(round -> round.spent().waiting())),
    WORKED_SECONDS(
            PLANNED, rounds(round -> CARE_SECONDS.of(round) + TRAVEL_SECONDS.of(round) + WAITING_SECONDS.of(round))),
    BREAK_SECONDS(PLANNED, rounds(round -> round.spent().breaks())),
    OVERTIME_SECONDS(PLANNED, rounds(Round::overtimeSeconds)),
    METRES(PLANNED, rounds(Round::metres)),
    CAR_METRES(PLANNED, rounds(round -> round.metresBy(TravelMode.CAR))),
    BICYCLE_METRES(PLANNED, rounds(round -> round.metresBy(TravelMode.BICYCLE))),
    FOOT_METRES(PLANNED, rounds(round -> round.metresBy(TravelMode.FOOT))),
    UNMEASURED_ROUNDS(PLANNED, rounds(round -> round.isUnmeasured() ? 1 : 0));

    static final List<Measure> ALL = List.of(values());
    static final List<Measure> OF_VISITS =
            ALL.stream().filter(measure -> measure.source.visit != null).toList();

    /** One of the two is given. */
    private record Source(
            @Nullable ToLongFunction<VisitOutcome> visit,
            @Nullable ToLongFunction<Round> round) {}

    final Basis basis;
    private final Source source;
    private final String code;

    Measure(Basis basis, Source source) {
        this.basis = basis;
        this.source = source;
        this.code = Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    long of(VisitOutcome visit) {
        return source.visit == null ? 0 : source.visit.applyAsLong(visit);
    }

    long of(Round round) {
        return source.round == null ? 0 : source.round.applyAsLong(round);
    }

    long bit() {
        return 1L << ordinal();
    }

    /** Those that a visit adds to. The visits of a round are behind its hours and distance. */
    static long bitsOf(VisitOutcome visit) {
        return ALL.stream()
                .filter(measure -> measure.source.visit == null ? visit.booked() : measure.of(visit) > 0)
                .mapToLong(Measure::bit)
                .sum();
    }

    /** By name, and without those that are 0. */
    static Map<String, Long> named(long[] sums) {
        Map<String, Long> figures = new LinkedHashMap<>();
        ALL.stream()
                .filter(measure -> sums[measure.ordinal()] != 0)
                .forEach(measure -> figures.put(measure.code, sums[measure.ordinal()]));
        return figures;
    }

    private static Source visits(Predicate<VisitOutcome> counted) {
        return new Source(visit -> counted.test(visit) ? 1 : 0, null);
    }

    private static Source in(State state) {
        return visits(visit -> visit.state() == state);
    }

    private static Source critical(Measure measure) {
        return visits(visit -> visit.need().critical() && measure.of(visit) > 0);
    }

    private static Source because(Object... reasons) {
        List<String> codes = Stream.of(reasons).map(Object::toString).toList();
        return visits(visit -> visit.reason() != null && codes.contains(visit.reason()));
    }

    private static Source leftOutBut(Measure... others) {
        return visits(
                visit -> visit.state() == State.LEFT_OUT && Stream.of(others).allMatch(other -> other.of(visit) == 0));
    }

    private static Source rounds(ToLongFunction<Round> amount) {
        return new Source(null, amount);
    }

    @Override
    public String toString() {
        return code;
    }
}
