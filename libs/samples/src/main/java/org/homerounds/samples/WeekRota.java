package org.homerounds.samples;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Ends;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Traits;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Window;
import org.homerounds.model.day.WorkingTime;
import org.homerounds.model.week.Contract;

/**
 * Made-up caregivers for a week. Each kind of post is filled every day. Its holders have two days off in turn, and those
 * who are left over from one kind help out in the next, so that a few work a late shift before an early one.
 */
final class WeekRota {
    private static final int WORKING_DAYS = 5;
    private static final int REST_HOURS = 11;
    private static final int OVERTIME_MINUTES = 20;
    private static final int BREAK_MINUTES = 30;
    private static final double PART_TIME = 0.8;

    /** A kind of shift, and how many of them 200 patients need on a day. */
    private enum Post {
        EARLY_NURSE("06:45", "14:30", true, 5),
        LATE_NURSE("15:45", "22:15", true, 3),
        EARLY("06:45", "14:30", false, 10),
        SHORT("06:45", "11:15", false, 8),
        LATE("15:45", "22:15", false, 7);

        final LocalTime start;
        final LocalTime end;
        final boolean nurses;
        final int per200;

        Post(String start, String end, boolean nurses, int per200) {
            this.start = LocalTime.parse(start);
            this.end = LocalTime.parse(end);
            this.nurses = nurses;
            this.per200 = per200;
        }

        boolean hasBreak() {
            return Duration.between(start, end).toHours() >= 7;
        }

        long minutes() {
            return Duration.between(start, end).toMinutes() - (hasBreak() ? BREAK_MINUTES : 0);
        }
    }

    private record Person(String id, boolean nurses, Ends ends, boolean partTime, Map<DayOfWeek, Post> posts) {}

    private final List<Person> people = new ArrayList<>();

    WeekRota(int patients, Supplier<Location> homes, Random random) {
        for (Post post : Post.values()) {
            int[] open = new int[DayOfWeek.values().length];
            Arrays.fill(open, (patients * post.per200 + 199) / 200);
            people.forEach(person -> fill(person, post, open, DayOfWeek.MONDAY));
            while (Arrays.stream(open).anyMatch(count -> count > 0)) {
                Location home = random.nextInt(3) == 0 ? homes.get() : null;
                Person person = new Person(
                        "c" + (people.size() + 1),
                        post.nurses,
                        new Ends(home, home),
                        random.nextInt(5) == 0,
                        new EnumMap<>(DayOfWeek.class));
                fill(person, post, open, DayOfWeek.MONDAY.plus((long) WORKING_DAYS * people.size()));
                people.add(person);
            }
        }
    }

    /** Gives them the days that lack the most, nearest to the given one first. */
    private static void fill(Person person, Post post, int[] open, DayOfWeek from) {
        List<DayOfWeek> days = IntStream.range(0, open.length)
                .mapToObj(from::plus)
                .filter(day -> open[day.getValue() - 1] > 0 && !person.posts().containsKey(day))
                .sorted(Comparator.comparingInt(day -> -open[day.getValue() - 1]))
                .limit(
                        person.nurses() || !post.nurses
                                ? WORKING_DAYS - person.posts().size()
                                : 0)
                .toList();
        for (DayOfWeek day : days) {
            person.posts().put(day, post);
            open[day.getValue() - 1]--;
        }
    }

    List<Caregiver> on(LocalDate date) {
        return people.stream()
                .filter(person -> person.posts().containsKey(date.getDayOfWeek()))
                .map(person -> caregiver(person, requireNonNull(person.posts().get(date.getDayOfWeek())), date))
                .toList();
    }

    private static Caregiver caregiver(Person person, Post post, LocalDate date) {
        return new Caregiver(
                person.id(),
                "Caregiver " + person.id().substring(1),
                person.nurses() ? List.of(WeekCare.CARE, WeekCare.NURSING) : List.of(WeekCare.CARE),
                new Shift(date.atTime(post.start), date.atTime(post.end)),
                post.hasBreak() ? new Break(new Window(date.atTime(10, 0), date.atTime(12, 30)), BREAK_MINUTES) : null,
                Vehicle.CAR,
                null,
                new WorkingTime(OVERTIME_MINUTES, List.of(), null),
                person.ends(),
                Traits.NONE);
    }

    List<Contract> contracts() {
        return people.stream()
                .map(person -> {
                    long minutes = person.posts().values().stream()
                            .mapToLong(Post::minutes)
                            .sum();
                    return new Contract(
                            person.id(), Math.rint((person.partTime() ? PART_TIME : 1) * (double) minutes), REST_HOURS);
                })
                .toList();
    }
}
