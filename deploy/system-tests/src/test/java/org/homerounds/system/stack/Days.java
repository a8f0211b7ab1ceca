package org.homerounds.system.stack;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.UUID;
import java.util.function.Consumer;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.samples.DayRecipe;
import org.homerounds.samples.MadeUpTown;

/** Days in the made-up town, on which the stack under test routes. */
public final class Days {
    public static final LocalDate MONDAY = LocalDate.of(2027, 1, 11);

    private static OsmRoads roads;

    private Days() {}

    public static synchronized OsmRoads roads() {
        if (roads == null) {
            Path data = Stack.get().data;
            roads = OsmRoads.open(data.resolve("made-up-town.osm"), data.resolve("roads"));
        }
        return roads;
    }

    public static String newCentre() {
        return "c-" + UUID.randomUUID();
    }

    /** A day of a centre that nobody else uses. */
    public static Day ofNewCentre(int visits) {
        return of(newCentre(), MONDAY, visits);
    }

    public static Day of(String centre, LocalDate date, int visits) {
        return forCentre(centre, DayRecipe.generate(roads(), MadeUpTown.CENTRE, date, MadeUpTown.ZONE, visits, visits));
    }

    public static Day forCentre(String centre, Day made) {
        return new Day(
                made.date(),
                made.timeZone(),
                new Centre(centre, centre, made.centre().location()),
                made.caregivers(),
                made.visits(),
                null);
    }

    /** A day changed as its document. */
    public static Day edited(Day day, Consumer<ObjectNode> change) {
        ObjectNode document = document(day);
        change.accept(document);
        return DayJson.read(Json.write(document));
    }

    public static ObjectNode document(Day day) {
        return Json.read(DayJson.write(day), ObjectNode.class);
    }

    public static String path(Day day) {
        return "/centres/" + day.centre().id() + "/days/" + day.date();
    }
}
