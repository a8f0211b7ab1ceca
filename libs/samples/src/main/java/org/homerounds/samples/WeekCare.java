package org.homerounds.samples;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.week.MovableVisit;
import org.jspecify.annotations.Nullable;

/**
 * One made-up patient's care, which is the same in every week.
 *
 * @param rank from 0 to 1, which decides its kind, so that every week has the same mix
 */
record WeekCare(int number, Homes.Home home, double rank, long seed) {
    static final String CARE = "care";
    static final String NURSING = "nursing";

    /** A call, with when it may start, when it had better, and the lengths that it may have. */
    private enum Call {
        MORNING("Morning care", CARE, "07:00", "10:30", "09:30", 20, 40),
        LUNCH("Lunch", CARE, "11:30", "13:30", "13:00", 15, 30),
        TEA("Tea", CARE, "16:00", "18:30", "17:30", 15, 20),
        BED("Bedtime", CARE, "19:00", "21:45", "21:00", 15, 30),
        INSULIN_AM("Insulin", NURSING, "07:00", "08:30", null, 10, 10),
        INSULIN_PM("Insulin", NURSING, "16:30", "18:30", null, 10, 10),
        WOUND("Wound care", NURSING, "08:30", "13:30", null, 20, 30),
        SHOWER("Shower", CARE, "09:00", "13:30", null, 30, 40);

        final String service;
        final String skill;
        final LocalTime from;
        final LocalTime to;
        final @Nullable LocalTime preferred;
        final int shortest;
        final int longest;

        Call(String service, String skill, String from, String to, @Nullable String by, int shortest, int longest) {
            this.service = service;
            this.skill = skill;
            this.from = LocalTime.parse(from);
            this.to = LocalTime.parse(to);
            this.preferred = by == null ? null : LocalTime.parse(by);
            this.shortest = shortest;
            this.longest = longest;
        }
    }

    private enum Kind {
        TWO_CAREGIVERS(0.03, Call.MORNING, Call.LUNCH, Call.TEA, Call.BED),
        FOUR_CALLS(0.10, Call.MORNING, Call.LUNCH, Call.TEA, Call.BED),
        INSULIN(0.20, Call.INSULIN_AM, Call.INSULIN_PM),
        TWO_CALLS(0.38, Call.MORNING, Call.BED),
        MORNINGS(0.60, Call.MORNING),
        WEEKDAY_MORNINGS(0.68, Call.MORNING),
        WOUND(0.83, Call.WOUND),
        SHOWERS_ALONE(1);

        final double upToRank;

        @SuppressWarnings("ImmutableEnumChecker") // made by List.of
        final List<Call> calls;

        Kind(double upToRank, Call... calls) {
            this.upToRank = upToRank;
            this.calls = List.of(calls);
        }
    }

    private static final List<Set<DayOfWeek>> WOUND_DAYS = List.of(
            Set.of(DayOfWeek.MONDAY, DayOfWeek.WEDNESDAY, DayOfWeek.FRIDAY),
            Set.of(DayOfWeek.MONDAY, DayOfWeek.THURSDAY),
            Set.of(DayOfWeek.TUESDAY, DayOfWeek.FRIDAY));

    /** Another patient with care of the same kind. */
    WeekCare successor(int newNumber, Homes.Home newHome) {
        return new WeekCare(newNumber, newHome, rank, new Random(seed).nextLong());
    }

    List<Visit> on(LocalDate date) {
        Kind kind = kind();
        boolean due = switch (kind) {
            case WEEKDAY_MORNINGS -> date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
            case WOUND -> WOUND_DAYS.get(draw("days", WOUND_DAYS.size())).contains(date.getDayOfWeek());
            default -> true;
        };
        List<Visit> visits = new ArrayList<>();
        for (Call call : due ? kind.calls : List.<Call>of()) {
            Visit visit = visit(call, date, Ties.NONE);
            visits.add(visit);
            if (kind == Kind.TWO_CAREGIVERS && (call == Call.MORNING || call == Call.BED)) {
                visits.add(visit(call, date, new Ties(visit.id(), null)).withId(visit.id() + "-2"));
            }
        }
        return visits;
    }

    /** Up to three times, two days apart and never on a Sunday. */
    Optional<MovableVisit> shower(List<LocalDate> week) {
        if (kind() != Kind.SHOWERS_ALONE && (!kind().calls.contains(Call.MORNING) || draw("showers", 10) >= 3)) {
            return Optional.empty();
        }
        List<LocalDate> dates = week.stream()
                .filter(date -> date.getDayOfWeek() != DayOfWeek.SUNDAY)
                .toList();
        return Optional.of(
                MovableVisit.timesOn(visit(Call.SHOWER, week.get(0), Ties.NONE), 1 + draw("times", 3), 2, dates));
    }

    private Kind kind() {
        return Stream.of(Kind.values())
                .filter(kind -> rank < kind.upToRank)
                .findFirst()
                .orElseThrow();
    }

    private Visit visit(Call call, LocalDate date, Ties ties) {
        return new Visit(
                "p" + number + "-" + call.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                "p" + number,
                "Patient " + number,
                home.street(),
                null,
                home.location(),
                call.shortest + 5 * draw(call.name(), 1 + (call.longest - call.shortest) / 5),
                List.of(call.skill),
                List.of(new Window(date.atTime(call.from), date.atTime(call.to))),
                null,
                Visit.DEFAULT_PENALTY,
                0,
                kind() == Kind.INSULIN ? Priority.CRITICAL : Priority.NORMAL,
                call.preferred == null ? null : date.atTime(call.preferred),
                ties,
                Wishes.NONE,
                new Care(call.service, null, null, null));
    }

    /** The same whenever it is asked for the same thing. */
    private int draw(String what, int bound) {
        return new SplittableRandom(seed + what.hashCode()).nextInt(bound);
    }
}
