package org.homerounds.model.day;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a visit that was mended from one that took its place. In doubt they differ, since a visit wrongly taken as made is lost. */
public final class SameCare {
    private static final double SAME_DOOR_METRES = 5;
    private static final Duration SMALL_SHIFT = Duration.ofHours(2);

    /** The hours after which the morning, midday, afternoon, evening and bedtime begin. */
    private static final int[] PARTS_OF_THE_DAY = {5, 11, 14, 17, 20};

    private SameCare() {}

    /** Whether two visits of one date could be the same service for the same person, in the same part of the day. */
    public static boolean of(Visit one, Visit other) {
        return time(one, other) && service(one, other) && person(one, other);
    }

    /**
     * By the patient's id where both have one, else by the name, else by the place. A name that is only nearly the same
     * needs the same place too. The dates do not matter.
     */
    public static boolean person(Visit one, Visit other) {
        String patient = given(one.patient());
        String otherPatient = given(other.patient());
        if (patient != null && otherPatient != null) {
            return patient.equalsIgnoreCase(otherPatient);
        }
        Spelling name = Spelling.of(one.name());
        Spelling otherName = Spelling.of(other.name());
        if (name.isEmpty() || otherName.isEmpty()) {
            return place(one, other);
        }
        return name.sorted().equals(otherName.sorted()) || (name.isLike(otherName) && place(one, other));
    }

    static boolean place(Visit one, Visit other) {
        Spelling address = Spelling.of(one.address());
        Spelling otherAddress = Spelling.of(other.address());
        if (address.isLike(otherAddress)) {
            return true;
        }
        // The flats of one house share a location.
        boolean sameNumbers =
                address.isEmpty() || otherAddress.isEmpty() || address.numbers().equals(otherAddress.numbers());
        return sameNumbers
                && one.location() != null
                && other.location() != null
                && one.location().metresTo(other.location()) <= SAME_DOOR_METRES;
    }

    private static boolean service(Visit one, Visit other) {
        Spelling service = Spelling.of(one.care().service());
        Spelling otherService = Spelling.of(other.care().service());
        return service.isEmpty() || otherService.isEmpty() || service.isLike(otherService);
    }

    private static boolean time(Visit one, Visit other) {
        List<Window> mine = times(one);
        List<Window> theirs = times(other);
        return mine.isEmpty()
                || theirs.isEmpty()
                || mine.stream().anyMatch(window -> theirs.stream().anyMatch(their -> near(window, their)));
    }

    private static List<Window> times(Visit visit) {
        LocalDateTime preferred = visit.preferredLatestStart();
        return visit.windows().isEmpty() && preferred != null
                ? List.of(new Window(preferred, preferred))
                : visit.windows();
    }

    private static boolean near(Window one, Window other) {
        LocalDateTime middle = middle(one);
        LocalDateTime otherMiddle = middle(other);
        return holds(one, otherMiddle)
                || holds(other, middle)
                || Duration.between(middle, otherMiddle).abs().compareTo(SMALL_SHIFT) < 0
                || (middle.toLocalDate().equals(otherMiddle.toLocalDate()) && part(middle) == part(otherMiddle));
    }

    private static boolean holds(Window window, LocalDateTime time) {
        return !time.isBefore(window.earliestStart()) && !time.isAfter(window.latestStart());
    }

    private static LocalDateTime middle(Window window) {
        Duration length = Duration.between(window.earliestStart(), window.latestStart());
        return window.earliestStart().plus(length.dividedBy(2));
    }

    private static long part(LocalDateTime time) {
        return IntStream.of(PARTS_OF_THE_DAY)
                .filter(hour -> time.toLocalTime().isAfter(LocalTime.of(hour, 0)))
                .count();
    }

    private static @Nullable String given(@Nullable String text) {
        return text == null || text.isBlank() ? null : text.strip();
    }
}
