package org.homerounds.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import java.util.function.Function;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.samples.DayRecipe;
import org.homerounds.samples.MadeUpTown;

/** The made-up day that a first start enters in the registers, plans and publishes, through the API like any user. */
final class DemoDay {
    private static final int VISITS = 100;
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final Site site;
    private final Path marker;

    DemoDay(Site site) {
        this.site = site;
        this.marker = site.folders().data().resolve("demo-planned");
    }

    /** Empty if this data folder has had its demo, or there are no demo accounts to plan it with. */
    Optional<Day> makeIfDue(OsmRoads roads, boolean madeUpTown) {
        if (Files.exists(marker) || !Keycloak.isOurs()) {
            return Optional.empty();
        }
        ZoneId local = ZoneId.systemDefault();
        ZoneId zone = ZoneId.getAvailableZoneIds().contains(local.getId()) ? local : ZoneId.of("UTC");
        Day day =
                DayRecipe.generate(roads, madeUpTown ? MadeUpTown.CENTRE : null, LocalDate.now(zone), zone, VISITS, 1);
        String name = madeUpTown ? MadeUpTown.NAME + " (a made-up town)" : "Demo (made-up patients)";
        Centre centre = new Centre(day.centre().id(), name, day.centre().location());
        return Optional.of(new Day(day.date(), day.timeZone(), centre, day.caregivers(), day.visits(), null));
    }

    /** Returns a line on the outcome. */
    String plan(Day day) throws IOException, InterruptedException {
        String token = Keycloak.token(site.ports(), "north-admin");
        Function<String, HttpRequest.Builder> api =
                path -> Http.request(site.ports().address() + "/api/v1" + path)
                        .header("Authorization", "Bearer " + token)
                        .header("Content-Type", "application/json");
        String path = "/centres/" + day.centre().id() + "/days/" + day.date();
        for (var entry : DemoRegisters.of(day).entrySet()) {
            Http.json(api.apply(entry.getKey())
                    .PUT(HttpRequest.BodyPublishers.ofByteArray(Json.write(entry.getValue()))));
        }
        // A start that was cut short may have filled the day already.
        JsonNode days = Http.json(api.apply("/centres/" + day.centre().id() + "/days"));
        if (!days.findValuesAsText("date").contains(day.date().toString())) {
            Http.json(api.apply(path + "/fill").POST(HttpRequest.BodyPublishers.noBody()));
        }
        JsonNode plan =
                Http.json(api.apply(path + "/plans").POST(HttpRequest.BodyPublishers.ofString("{\"seconds\": 2}")));
        String address = "/plans/" + plan.path("id").asText();
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        while (!plan.path("status").asText().equals("done")) {
            if (plan.has("failure") || Instant.now().isAfter(deadline)) {
                throw new StackFailure(
                        "The demo day was not planned: " + plan.path("failure").asText("it took too long.")
                                + " The logs are in " + site.folders().data().resolve("logs"));
            }
            Thread.sleep(250);
            plan = Http.json(api.apply(address));
        }
        Http.json(api.apply("/maps" + address));
        Http.json(api.apply(address + "/publish").POST(HttpRequest.BodyPublishers.noBody()));
        Files.writeString(marker, "");
        return "The demo day is planned: " + plan.at("/totals/visited") + " of " + VISITS + " made-up patients visited";
    }
}
