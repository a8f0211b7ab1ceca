package org.homerounds.planning;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.validation.Faults;
import org.homerounds.model.week.Contract;
import org.homerounds.model.week.MovableVisit;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.model.week.WeekValidator;

/** Small weeks of days that mix every rule, with movable visits, contracts, absences and pins, all at random. */
final class RandomWeeks {
    /** Before a month's end, a year's end, a leap day, and both clock changes. */
    private static final List<LocalDate> FIRST_DATES = Stream.of(
                    "2027-01-28", "2027-12-29", "2028-02-26", "2027-03-25", "2027-10-28")
            .map(LocalDate::parse)
            .toList();

    final Week week;
    final Map<LocalDate, Basis> bases = new HashMap<>();
    final Travel travel;

    private final Random random;

    RandomWeeks(long seed) {
        random = new Random(new Random(seed).nextLong());
        LocalDate first = FIRST_DATES.get((int) (seed % FIRST_DATES.size())).plusDays(random.nextInt(3));
        List<LocalDate> dates = first.datesUntil(first.plusDays(seed % 7 == 0 ? 14 : 1 + random.nextInt(7)))
                .filter(date -> date.equals(first) || random.nextInt(8) > 0)
                .toList();
        Day model = spread(RichDays.of(seed).withTravel(null).movedTo(first));
        List<MovableVisit> movable = movables(model, dates);
        Set<String> ids = movable.stream().map(MovableVisit::id).collect(Collectors.toSet());
        Day fixed = model.withVisits(model.visits().stream()
                .filter(visit -> !ids.contains(visit.id()))
                .map(visit -> visit.untiedFrom(ids))
                .toList());
        Week bare = new Week(
                model.timeZone(),
                model.centre(),
                dates.stream()
                        .map(date -> date.equals(first) ? fixed : thinned(fixed.movedTo(date)))
                        .toList(),
                movable,
                List.of());
        week = bare.withContracts(bare.caregivers().stream()
                .filter(any -> random.nextInt(4) > 0)
                .map(id -> contract(id, bare))
                .toList());
        week.days().stream().filter(any -> random.nextInt(6) == 0).forEach(this::addFacts);
        travel = travel(new WeekPlaces(week).sites());
    }

    /** Clock times that a clock change skips can spoil one. */
    boolean isValid() {
        Faults faults = new Faults();
        WeekValidator.check(week, faults);
        return faults.all().isEmpty();
    }

    private Day spread(Day day) {
        return day.withLocations(IntStream.range(0, day.visits().size())
                .boxed()
                .collect(Collectors.toMap(v -> v, v -> new Location(48, random.nextInt(12)))));
    }

    private List<MovableVisit> movables(Day model, List<LocalDate> dates) {
        Set<String> all = model.visits().stream().map(Visit::id).collect(Collectors.toSet());
        List<MovableVisit> entries = new ArrayList<>();
        for (Visit visit : model.visits()) {
            if (random.nextInt(4) == 0) {
                MovableVisit entry = movable(visit.untiedFrom(all), dates);
                entries.add(random.nextBoolean() ? entry : entry.withUsualDates(some(dates)));
                if (random.nextInt(4) == 0) {
                    entries.add(entry.withVisit(
                            entry.visit().withId(visit.id() + "b").withTies(new Ties(visit.id(), null))));
                }
            }
        }
        return entries;
    }

    private MovableVisit movable(Visit visit, List<LocalDate> dates) {
        if (random.nextInt(3) == 0) {
            return MovableVisit.onOneOf(
                    visit, Stream.generate(() -> some(dates)).limit(3).toList());
        }
        MovableVisit entry = MovableVisit.timesOn(
                visit, 1 + random.nextInt(3), 1 + random.nextInt(2), random.nextBoolean() ? List.of() : some(dates));
        return entry.choices(dates).isEmpty() ? MovableVisit.timesOn(visit, 1, 1, List.of()) : entry;
    }

    /** One at least. */
    private <T> List<T> some(List<T> all) {
        T sure = all.get(random.nextInt(all.size()));
        return all.stream()
                .filter(item -> item.equals(sure) || random.nextBoolean())
                .toList();
    }

    private Day thinned(Day day) {
        List<Caregiver> working =
                day.caregivers().stream().filter(any -> random.nextInt(5) > 0).toList();
        Set<String> ids = working.stream().map(Caregiver::id).collect(Collectors.toSet());
        return day.withCaregivers(working)
                .withVisits(day.visits().stream()
                        .map(visit -> visit.withWishes(visit.wishes().among(ids)))
                        .toList())
                .withoutVisits(IntStream.range(0, day.visits().size())
                        .filter(any -> random.nextInt(6) == 0)
                        .boxed()
                        .collect(Collectors.toSet()));
    }

    private Contract contract(String caregiver, Week of) {
        LocalDateTime before = of.firstDate().atStartOfDay().minusHours(random.nextInt(12));
        LocalDateTime after = of.lastDate().atStartOfDay().plusHours(20 + random.nextInt(20));
        return new Contract(
                caregiver,
                random.nextBoolean()
                        ? null
                        : (double) random.nextInt(400 * of.days().size()),
                random.nextBoolean() ? null : (double) random.nextInt(2000),
                List.of(0, 11, 17, 20, 36).get(random.nextInt(5)),
                random.nextBoolean()
                        ? List.of()
                        : List.of(
                                new Contract.OtherWork(before.minusHours(6), before, 30),
                                new Contract.OtherWork(after, after.plusHours(4), 0)));
    }

    private void addFacts(Day day) {
        List<Visit> visits = week.withCandidates(day).visits();
        if (day.caregivers().size() > 1 && !visits.isEmpty()) {
            Pin pin = new Pin(
                    visits.get(random.nextInt(visits.size())).id(),
                    day.caregivers().get(0).id(),
                    null);
            bases.put(
                    day.date(), new Basis(null, List.of(day.caregivers().get(1).id()), List.of(pin), List.of()));
        }
    }

    /** It breaks the triangle inequality, as roads do. */
    private Travel travel(Sites sites) {
        int size = 1 + sites.visits().size() + sites.ends().size();
        int[] seconds = IntStream.range(0, size * size)
                .map(cell -> cell % (size + 1) == 0 ? 0 : random.nextInt(1800))
                .toArray();
        return Travel.given(new TravelMatrix(size, seconds), sites.modes());
    }
}
