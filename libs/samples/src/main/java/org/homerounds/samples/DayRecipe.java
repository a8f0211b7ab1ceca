package org.homerounds.samples;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.roads.TravelException;
import org.homerounds.roads.osm.OsmRoads;
import org.jspecify.annotations.Nullable;

/**
 * Made-up days on real or made-up roads, by section 6.1 of Öztürkoğlu, Özsakallı and Qadri's paper on home healthcare
 * routing with a lunch break. The time windows, which 40% of visits have, are our addition.
 */
public final class DayRecipe {
    private static final List<String> SKILLS = List.of("type-1", "type-2", "type-3");
    private static final int VISITS_PER_CAREGIVER = 20;
    private static final double VARIATION = 0.25;
    private static final double SHARE_WITH_WINDOW = 0.4;

    private final LocalDate date;
    private final Random random;

    private DayRecipe(LocalDate date, long seed) {
        this.date = date;
        this.random = new Random(seed);
    }

    /**
     * @param centre null for a spot amid the file's streets
     * @throws TravelException if no streets can be reached from the centre
     */
    public static Day generate(
            OsmRoads roads, @Nullable Location centre, LocalDate date, ZoneId zone, int visits, long seed) {
        if (visits < 0) {
            throw new IllegalArgumentException("visits must not be negative, but is " + visits);
        }
        DayRecipe recipe = new DayRecipe(date, seed);
        Location base = centre == null ? Homes.middleOf(roads) : centre;
        List<Homes.Home> homes = Homes.draw(roads, base, visits, recipe.random);
        return new Day(
                date,
                zone,
                new Centre("demo", "Demo centre", base),
                recipe.caregivers(Math.max(1, (visits + VISITS_PER_CAREGIVER - 1) / VISITS_PER_CAREGIVER)),
                recipe.visits(homes, base),
                null);
    }

    /** Everyone gives type-1 care, half also type 2, and a fifth all three. */
    private List<Caregiver> caregivers(int count) {
        Shift shift = new Shift(date.atTime(9, 0), date.atTime(18, 0));
        Break lunch = new Break(hours(11, 13), 60);
        return IntStream.rangeClosed(1, count)
                .mapToObj(number -> {
                    int level = number <= Math.round(0.2 * count) ? 3 : number <= Math.round(0.5 * count) ? 2 : 1;
                    return new Caregiver(
                            "c" + number,
                            "Caregiver " + number,
                            SKILLS.subList(0, level),
                            shift,
                            lunch,
                            Vehicle.CAR,
                            null);
                })
                .toList();
    }

    /** 60%, 30% and 10% need care of type 1, 2 and 3, which takes 10, 15 and 20 minutes on average. */
    private List<Visit> visits(List<Homes.Home> homes, Location centre) {
        int count = homes.size();
        List<Integer> types = shuffled(IntStream.range(0, count)
                .map(rank -> rank < Math.round(0.6 * count) ? 0 : rank < Math.round(0.9 * count) ? 1 : 2));
        List<Integer> windowRanks = shuffled(IntStream.range(0, count));
        List<Window> windows = List.of(hours(9, 11), hours(10, 13), hours(12, 14), hours(14, 17));
        List<Visit> visits = new ArrayList<>();
        for (Homes.Home home : homes) {
            int type = types.get(visits.size());
            boolean hasWindow = windowRanks.get(visits.size()) < Math.round(SHARE_WITH_WINDOW * count);
            int number = visits.size() + 1;
            visits.add(new Visit(
                    "v" + number,
                    "p" + number,
                    "Patient " + number,
                    home.street(),
                    home.location().lat() < centre.lat() ? "South" : "North",
                    home.location(),
                    (double) Math.max(3, Math.round((10 + 5 * type) * (1 + VARIATION * random.nextGaussian()))),
                    List.of(SKILLS.get(type)),
                    hasWindow ? List.of(windows.get(random.nextInt(windows.size()))) : List.of(),
                    null,
                    Visit.DEFAULT_PENALTY,
                    0));
        }
        return visits;
    }

    private List<Integer> shuffled(IntStream values) {
        List<Integer> list = new ArrayList<>(values.boxed().toList());
        Collections.shuffle(list, random);
        return list;
    }

    private Window hours(int earliest, int latest) {
        return new Window(date.atTime(earliest, 0), date.atTime(latest, 0));
    }
}
