package org.homerounds.planning;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.homerounds.model.day.Bond;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Ends;
import org.homerounds.model.day.Gender;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Places;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Usual;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weight;
import org.homerounds.model.day.Weights;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.Wishes;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.jspecify.annotations.Nullable;

/** Small days that mix every rule at random. */
final class RichDays {
    /** An ordinary day, and those before the nights in which the clocks change. */
    private static final List<LocalDate> DATES =
            List.of(LocalDate.of(2027, 1, 11), LocalDate.of(2027, 3, 27), LocalDate.of(2027, 10, 30));

    private static final List<String> SKILLS = List.of("wounds", "insulin");
    private static final List<String> LANGUAGES = List.of("de", "tr", "TR");
    private static final Location HERE = new Location(49, 8);

    private final Random random;
    private final LocalDateTime dawn;
    private final List<String> staff;

    /** One in so many entries takes up a rule, so that some days have few rules or none. */
    private final int rarity;

    private RichDays(long seed) {
        random = new Random(new Random(seed).nextLong());
        dawn = pick(DATES).atTime(random.nextBoolean() ? 7 : 21, 0);
        staff = IntStream.range(0, 1 + random.nextInt(5)).mapToObj(c -> "c" + c).toList();
        rarity = pick(List.of(3, 4, 8, 200));
    }

    static Day of(long seed) {
        return new RichDays(seed).day();
    }

    private Day day() {
        Day day = new Day(
                dawn.toLocalDate(),
                ZoneId.of("Europe/Berlin"),
                new Centre("west", null, HERE),
                staff.stream().map(this::caregiver).toList(),
                IntStream.range(0, 1 + random.nextInt(25)).mapToObj(this::visit).toList(),
                null,
                pick(List.of(Preset.values())));
        int size = new Places(day).count();
        int[] seconds = IntStream.range(0, size * size)
                .map(cell -> cell % (size + 1) == 0 ? 0 : random.nextInt(1800))
                .toArray();
        return day.withTravel(new TravelMatrix(size, seconds)).withWeights(weights());
    }

    private Caregiver caregiver(String id) {
        LocalDateTime start = dawn.plusMinutes(random.nextInt(50));
        WorkingTime terms = new WorkingTime(
                sometimes() ? 15 + random.nextInt(90) : 0,
                sometimes() ? List.of(new Break(window(3 + random.nextInt(2), 120), 15, sometimes())) : List.of(),
                sometimes() ? new WorkingTime.OwedBreak(3 + random.nextInt(8) / 2.0, 30) : null,
                sometimes() ? 120.0 + random.nextInt(240) : null,
                sometimes() ? (double) random.nextInt(90) : null);
        return new Caregiver(
                id,
                null,
                some(SKILLS, 3),
                new Shift(start, start.plusHours(7 + random.nextInt(3)), timeOff(start)),
                random.nextBoolean() ? null : new Break(window(2, 60), 45, sometimes()),
                new Vehicle(TravelMode.CAR, sometimes() ? 8 : null),
                sometimes() ? 4 : null,
                terms,
                new Ends(home(), home()),
                new Traits(pick(List.of(Gender.values())), some(LANGUAGES, 2)));
    }

    /** Clear of the hour that the clocks skip. */
    private List<Shift> timeOff(LocalDateTime start) {
        LocalDateTime from = start.plusMinutes(60 + random.nextInt(70));
        LocalDateTime later = start.plusMinutes(370);
        List<Shift> both = List.of(
                new Shift(from, from.plusMinutes(20 + random.nextInt(90))), new Shift(later, later.plusMinutes(20)));
        return sometimes() ? both.subList(0, 1 + random.nextInt(2)) : List.of();
    }

    private Weights weights() {
        Weights weights = Weights.NONE;
        for (Weight weight : Weight.values()) {
            weights = sometimes()
                    ? weights.with(weight, Math.min(weight.most(), weights.of(weight) + random.nextInt(30) / 20.0))
                    : weights;
        }
        return weights;
    }

    /** Of a visit that lasts so long. Only one that has no other window near has a soft close. */
    private List<Window> windows(double minutes) {
        List<Window> windows = new ArrayList<>(random.ints(random.nextInt(3), 0, 10)
                .mapToObj(hour -> window(hour, 120 + random.nextInt(60)))
                .toList());
        if (windows.size() == 1 && sometimes()) {
            Window first = windows.get(0);
            Window last = window(14, 60);
            boolean bounded = minutes < 50 && first.latestStart().getHour() > 4;
            windows = List.of(
                    new Window(
                            first.earliestStart(),
                            first.latestStart(),
                            bounded ? first.latestStart() : null,
                            first.earliestStart()),
                    last);
        }
        return windows;
    }

    private Visit visit(int index) {
        double minutes = 5 + random.nextInt(70);
        List<Window> windows = windows(minutes);
        LocalDateTime preferred =
                windows.isEmpty() ? dawn.plusHours(1) : windows.get(0).earliestStart();
        List<String> refused = sometimes() ? some(staff, 1) : List.of();
        Wishes wishes = new Wishes(
                sometimes()
                        ? some(staff, 2).stream()
                                .filter(id -> !refused.contains(id))
                                .toList()
                        : List.of(),
                refused,
                sometimes() ? some(staff, 2) : List.of(),
                sometimes() ? some(LANGUAGES, 2) : List.of(),
                sometimes() ? Gender.FEMALE : null,
                sometimes() ? new Usual(some(staff, 2), dawn.plusMinutes(random.nextInt(240))) : Usual.NONE);
        return new Visit(
                "v" + index,
                "p" + (sometimes() ? random.nextInt(3) : 3 + index),
                null,
                null,
                null,
                HERE,
                minutes,
                some(SKILLS, 1),
                windows,
                null,
                Visit.DEFAULT_PENALTY,
                random.nextInt(3),
                pick(List.of(Priority.values())),
                sometimes() ? preferred : null,
                ties(index),
                wishes);
    }

    /** One tie at most, and to an earlier visit, which rules circles out. */
    private Ties ties(int index) {
        if (index == 0 || !sometimes()) {
            return Ties.NONE;
        }
        String other = "v" + random.nextInt(index);
        double least = random.nextInt(60);
        return switch (random.nextInt(3)) {
            case 0 -> new Ties(other, null);
            case 1 -> Ties.NONE.with(pick(List.of(Bond.values())), other);
            default ->
                new Ties(
                        null,
                        new Ties.After(
                                other,
                                least,
                                random.nextBoolean() ? null : least + random.nextInt(120),
                                random.nextInt(3) == 0));
        };
    }

    private Window window(int hour, int minutes) {
        return new Window(dawn.plusHours(hour), dawn.plusHours(hour).plusMinutes(minutes));
    }

    private @Nullable Location home() {
        return random.nextInt(3) == 0 ? new Location(49, 9 + random.nextInt(3)) : null;
    }

    private boolean sometimes() {
        return random.nextInt(rarity) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private List<String> some(List<String> all, int quarters) {
        return all.stream().filter(item -> random.nextInt(4) < quarters).toList();
    }
}
