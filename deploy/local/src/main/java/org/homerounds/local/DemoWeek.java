package org.homerounds.local;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Centre;
import org.homerounds.model.week.Week;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.samples.WeekRecipe;

/** The made-up week that a first start enters in the registers, plans and publishes, through the API like any user. */
final class DemoWeek {
    private static final int PATIENTS = 60;
    private static final int SECONDS = 3;
    /** So that a caregiver's phone has days ahead at a weekend too. */
    private static final int LEAST_DAYS_AHEAD = 2;

    private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

    private final Site site;
    private final Week week;
    private final Centre centre;

    private DemoWeek(Site site, Week week, Centre centre) {
        this.site = site;
        this.week = week;
        this.centre = centre;
    }

    /** Empty if this data folder has had its demo, or there are no demo accounts to plan it with. */
    static Optional<DemoWeek> ifDue(Site site, OsmRoads roads, boolean madeUpTown) {
        if (Files.exists(marker(site)) || !Keycloak.isOurs()) {
            return Optional.empty();
        }
        ZoneId local = ZoneId.systemDefault();
        ZoneId zone = ZoneId.getAvailableZoneIds().contains(local.getId()) ? local : ZoneId.of("UTC");
        LocalDate monday = LocalDate.now(zone).with(DayOfWeek.MONDAY);
        Week week = WeekRecipe.generate(roads, madeUpTown ? MadeUpTown.CENTRE : null, monday, zone, PATIENTS, 1);
        String name = madeUpTown ? MadeUpTown.NAME + " (a made-up town)" : "Demo (made-up patients)";
        return Optional.of(new DemoWeek(
                site, week, new Centre(week.centre().id(), name, week.centre().location())));
    }

    /** Returns a line on the outcome. */
    String plan() throws IOException, InterruptedException {
        String token = Keycloak.token(site.ports(), "north-admin");
        DayOfWeek today = LocalDate.now(week.timeZone()).getDayOfWeek();
        for (var entry : DemoRegisters.of(week, centre, today).entrySet()) {
            Http.json(request(token, "PUT", entry.getKey(), entry.getValue()));
        }
        String path = "/centres/" + centre.id() + "/weeks/" + week.days().get(0).date();
        String days = "?days=" + Math.max(week.days().size(), today.getValue() + LEAST_DAYS_AHEAD);
        Http.json(request(token, "POST", path + "/fill" + days, Map.of()));
        JsonNode search = Http.json(request(token, "POST", path + "/searches" + days, Map.of("seconds", SECONDS)));
        await(token, path + "/searches/" + search.path("id").asText());
        JsonNode planned = Http.json(request(token, path + days));
        // A start that was cut short may have published it already.
        List<String> plans = planned.path("days")
                .valueStream()
                .filter(day -> day.has("plan") && !day.has("published"))
                .map(day -> day.at("/plan/id").asText())
                .toList();
        if (!plans.isEmpty()) {
            publish(token, path + "/publish" + days, plans);
        }
        Files.writeString(marker(site), "");
        return "The demo week is planned: " + planned.at("/totals/visited") + " visits to " + PATIENTS
                + " made-up patients, and " + planned.at("/totals/unvisited") + " left out";
    }

    private void await(String token, String address) throws InterruptedException {
        Instant deadline = Instant.now().plus(LONGEST_WAIT);
        JsonNode search = Http.json(request(token, address));
        while (!search.path("status").asText().equals("done")) {
            if (search.has("failure") || Instant.now().isAfter(deadline)) {
                throw new StackFailure("The demo week was not planned: "
                        + search.path("failure").asText("it took too long.") + " The logs are in "
                        + site.folders().data().resolve("logs"));
            }
            Thread.sleep(250);
            search = Http.json(request(token, address));
        }
    }

    /** On real roads the made-up staff may not reach everybody, and that is no reason not to start. */
    private void publish(String token, String address, List<String> plans) throws InterruptedException {
        JsonNode answer = Http.json(request(token, "POST", address, Map.of("plans", plans)), Http.CONFLICT);
        if (!answer.has("days")) {
            Http.json(
                    request(token, "POST", address, Map.of("plans", plans, "confirm", answer.findValuesAsText("key"))));
        }
    }

    private HttpRequest.Builder request(String token, String method, String path, Object body) {
        return request(token, path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(Json.write(body)));
    }

    private HttpRequest.Builder request(String token, String path) {
        return Http.request(site.ports().address() + "/api/v1" + path).header("Authorization", "Bearer " + token);
    }

    private static Path marker(Site site) {
        return site.folders().data().resolve("demo-planned");
    }
}
