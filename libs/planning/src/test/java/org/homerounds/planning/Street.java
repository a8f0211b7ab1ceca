package org.homerounds.planning;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.change.Reported;
import org.homerounds.model.change.Reported.State;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.travel.TravelMatrix;

/** Days whose places lie along one street, each so many minutes from the centre. */
final class Street {
    private static final LocalDate DATE = LocalDate.of(2027, 2, 3);
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");
    private static final int SECONDS_PER_DEGREE = 600;

    private Street() {}

    static Day day(int caregivers, Visit... visits) {
        List<Caregiver> staff = IntStream.rangeClosed(1, caregivers)
                .mapToObj(c -> new Caregiver(
                        "c" + c, null, List.of(), new Shift(local("07:00"), local("17:00")), null, Vehicle.CAR, null))
                .toList();
        return measured(new Day(DATE, ZONE, new Centre("east", null, place(0)), staff, List.of(visits), null));
    }

    static Visit visit(String id, int place, int minutes, String from, String to) {
        return visit(id, place, minutes, from, to, Ties.NONE);
    }

    static Visit visit(String id, int place, int minutes, String from, String to, Ties ties) {
        return new Visit(
                id,
                null,
                null,
                null,
                null,
                place(place),
                minutes,
                List.of(),
                List.of(new Window(local(from), local(to))),
                null,
                Visit.DEFAULT_PENALTY,
                0,
                Priority.NORMAL,
                null,
                ties,
                Wishes.NONE);
    }

    static Visit only(String caregiver, Visit visit) {
        return visit.withAllowedCaregivers(List.of(caregiver));
    }

    static Location place(int minutes) {
        return new Location(49, 8 + minutes * 60.0 / SECONDS_PER_DEGREE);
    }

    /** From the centre, along the street. */
    static int seconds(Location place) {
        return (int) Math.round((place.lon() - 8) * SECONDS_PER_DEGREE);
    }

    static Day measured(Day day) {
        List<Location> places = new ArrayList<>(List.of(day.centre().location()));
        day.visits().forEach(visit -> places.add(visit.location()));
        places.addAll(new Places(day).ends());
        int[] cells = places.stream()
                .flatMapToInt(from -> places.stream().mapToInt(to -> Math.abs(seconds(from) - seconds(to))))
                .toArray();
        return day.withTravel(new TravelMatrix(places.size(), cells));
    }

    static Made planned(Day day) {
        return Made.advised(day, null, ReplanRequest.UNCHANGED);
    }

    static Made replanned(Made before, Day day, ReplanRequest request) {
        return Made.advised(day, before.plan(), request);
    }

    static ReplanRequest now(String clock, Reported... reports) {
        return Made.at(time(clock)).withReports(List.of(reports));
    }

    static Reported done(String visit, String caregiver, String from, String to) {
        return new Reported(visit, caregiver, State.DONE, time(from), time(to), null);
    }

    static Reported started(String visit, String caregiver, String at) {
        return new Reported(visit, caregiver, State.STARTED, time(at), null, null);
    }

    static Reported late(String visit, String caregiver, String until) {
        return new Reported(visit, caregiver, State.LATE, null, null, time(until));
    }

    static Reported noAnswer(String visit, String caregiver, String at) {
        return new Reported(visit, caregiver, State.NOT_MADE, time(at), time(at), null);
    }

    /** A line for each visit, such as {@code c1 wash 09:00-09:30 kept}, or {@code wash out-of-hours}. */
    static List<String> lines(Made made) {
        return Stream.concat(
                        made.plan().routes().stream()
                                .flatMap(route -> route.visits().stream()
                                        .map(stop -> "%s %s %s-%s%s"
                                                .formatted(
                                                        route.caregiver(),
                                                        stop.place(),
                                                        stop.start().toLocalTime(),
                                                        stop.end().toLocalTime(),
                                                        route.kept().contains(stop) ? " kept" : ""))),
                        made.plan().unvisited().stream().map(left -> left.visit() + " " + left.reason()))
                .toList();
    }

    static OffsetDateTime time(String clock) {
        return clock == null ? null : local(clock).atZone(ZONE).toOffsetDateTime();
    }

    static LocalDateTime local(String clock) {
        return DATE.atTime(LocalTime.parse(clock));
    }
}
