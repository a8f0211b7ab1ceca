package org.homerounds.samples;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Preset;
import org.homerounds.model.week.Week;
import org.homerounds.roads.osm.OsmRoads;
import org.jspecify.annotations.Nullable;

/**
 * Made-up weeks of home care: patients with up to four calls a day, some by two caregivers, and showers that may move;
 * early, short and late shifts, worked five days in seven, under contracts of which some are shorter than the shifts.
 */
public final class WeekRecipe {
    private WeekRecipe() {}

    /**
     * @param centre null for a spot amid the file's streets
     * @throws TravelException if no streets can be reached from the centre
     */
    public static Week generate(
            OsmRoads roads, @Nullable Location centre, LocalDate first, ZoneId zone, int patients, long seed) {
        return generate(roads, centre, first, zone, patients, seed, 0);
    }

    /**
     * The same week with a share of its patients replaced by others, who have new ids and homes. The rest, and the
     * caregivers, are as they are on the same weekdays with any other share or first date.
     */
    public static Week generate(
            OsmRoads roads,
            @Nullable Location centre,
            LocalDate first,
            ZoneId zone,
            int patients,
            long seed,
            double replaced) {
        if (patients < 1 || !(replaced >= 0 && replaced <= 1)) {
            throw new IllegalArgumentException("A week needs a patient, and a share from 0 to 1 of them replaced");
        }
        Random random = new Random(seed);
        Location base = centre == null ? Homes.middleOf(roads) : centre;
        Iterator<Homes.Home> homes =
                Homes.draw(roads, base, 4 * patients + 20, random).iterator();
        List<WeekCare> cares = new ArrayList<>();
        for (int number = 1; number <= patients; number++) {
            cares.add(new WeekCare(number, homes.next(), (double) (number - 1) / patients, random.nextLong()));
        }
        WeekRota rota = new WeekRota(patients, () -> homes.next().location(), random);
        Collections.shuffle(cares, random);
        for (int i = 0; i < Math.round(replaced * patients); i++) {
            cares.set(i, cares.get(i).successor(patients + i + 1, homes.next()));
        }
        cares.sort(Comparator.comparingInt(WeekCare::number));
        Centre office = new Centre("demo", "Demo centre", base);
        List<LocalDate> dates = first.datesUntil(first.plusWeeks(1)).toList();
        List<Day> days = dates.stream()
                .map(date -> new Day(
                        date,
                        zone,
                        office,
                        rota.on(date),
                        cares.stream().flatMap(care -> care.on(date).stream()).toList(),
                        null,
                        Preset.EVERYDAY))
                .toList();
        return new Week(
                zone,
                office,
                days,
                cares.stream().flatMap(care -> care.shower(dates).stream()).toList(),
                rota.contracts());
    }
}
