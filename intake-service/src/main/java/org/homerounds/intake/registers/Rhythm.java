package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.homerounds.formats.json.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * The weekdays of a standing visit. It is movable if it has {@code timesAWeek} or {@code dayPatterns}.
 *
 * @param days on each of which it is due, or from which a movable one's are chosen
 * @param onHolidays false if it does not go ahead on a public holiday
 */
public record Rhythm(
        List<Weekday> days,
        @Nullable Integer timesAWeek,
        @Nullable Integer minDaysApart,
        @Nullable List<List<Weekday>> dayPatterns,
        @Nullable Boolean onHolidays) {
    private static final int DAYS = Weekday.values().length;
    private static final int MOST_PATTERNS = 35;

    static Rhythm read(JsonValue json, EntryForm form) {
        Integer times = json.get("timesAWeek").optional(JsonValue::integer).orElse(null);
        Integer apart = json.get("minDaysApart").optional(JsonValue::integer).orElse(null);
        List<List<Weekday>> patterns = form.optionalList(json.get("dayPatterns"), form::weekdays);
        form.rules().range(json.get("timesAWeek").field(), times, 1, DAYS);
        form.rules().range(json.get("minDaysApart").field(), apart, 1, DAYS);
        Rhythm rhythm = new Rhythm(
                form.weekdays(json.get("days")),
                times,
                apart,
                patterns,
                json.get("onHolidays").optional(JsonValue::bool).orElse(null));
        rhythm.check(json, form);
        return rhythm;
    }

    private void check(JsonValue json, EntryForm form) {
        if (minDaysApart != null && timesAWeek == null) {
            json.get("minDaysApart").refuse("goes only with timesAWeek");
        }
        if (dayPatterns != null) {
            form.rules().count(json.get("dayPatterns").field(), dayPatterns.size(), MOST_PATTERNS);
            if (timesAWeek != null) {
                json.get("dayPatterns").refuse("cannot go with timesAWeek; give one of the two");
            } else if (!dayPatterns.stream().allMatch(days::containsAll)) {
                json.get("dayPatterns").refuse("holds a day that is not among its days");
            }
        } else if (timesAWeek != null && spaced(days, timesAWeek).isEmpty()) {
            json.get("timesAWeek")
                    .refuse("cannot be met: its days hold no " + timesAWeek + " that lie " + apart()
                            + " or more days apart, week after week");
        }
    }

    boolean moves() {
        return timesAWeek != null || dayPatterns != null;
    }

    boolean skipsHolidays() {
        return Boolean.FALSE.equals(onHolidays);
    }

    int apart() {
        return requireNonNullElse(minDaysApart, 1);
    }

    /** The ways to give all the care that a week allows, which has only these days open. There is at least one. */
    List<List<Weekday>> patterns(List<Weekday> open) {
        if (timesAWeek != null) {
            List<Weekday> usable = days.stream().filter(open::contains).toList();
            int times = timesAWeek;
            while (spaced(usable, times).isEmpty()) {
                times--;
            }
            return spaced(usable, times);
        }
        List<List<Weekday>> stated = requireNonNullElse(dayPatterns, List.of(days));
        ToLongFunction<List<Weekday>> lost =
                pattern -> pattern.stream().filter(day -> !open.contains(day)).count();
        long least = stated.stream().mapToLong(lost).min().orElseThrow();
        return stated.stream()
                .filter(pattern -> lost.applyAsLong(pattern) == least)
                .map(pattern -> pattern.stream().filter(open::contains).toList())
                .distinct()
                .toList();
    }

    private List<List<Weekday>> spaced(List<Weekday> usable, int times) {
        return IntStream.range(0, 1 << usable.size())
                .filter(chosen -> Integer.bitCount(chosen) == times)
                .mapToObj(chosen -> IntStream.range(0, usable.size())
                        .filter(day -> (chosen >> day & 1) == 1)
                        .mapToObj(usable::get)
                        .toList())
                .filter(pattern -> leastGap(pattern) >= apart())
                .toList();
    }

    /** In days, the gap from its last day to its first of the next week included. */
    static int leastGap(List<Weekday> pattern) {
        return IntStream.range(0, pattern.size())
                .map(i -> i + 1 < pattern.size()
                        ? pattern.get(i + 1).number() - pattern.get(i).number()
                        : DAYS + pattern.get(0).number() - pattern.get(i).number())
                .min()
                .orElse(DAYS);
    }
}
