package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.RemoteRoads;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A tenant with a remote router and geocoder, beside one that keeps to the road file. */
class ProvidersTest {
    private final Api south = Api.as("south-admin");
    private final Path file = Stack.get().data.resolve("providers.properties");
    private RemoteRoads remote;
    private String before;

    /** A name of its own gives each test an empty cache. */
    private final String name = "p" + System.nanoTime();

    @BeforeEach
    void start() throws IOException {
        remote = new RemoteRoads();
        before = Files.readString(file);
        choose("tenant.south.travel = NAME");
    }

    @AfterEach
    void stop() throws IOException {
        Files.writeString(file, before);
        remote.close();
    }

    @Test
    void recurringPatientsArePaidForOnce() {
        Day all = Days.ofNewCentre(354);
        Day most = new Day(
                all.date(),
                all.timeZone(),
                all.centre(),
                all.caregivers(),
                all.visits().subList(0, 344),
                null);

        assertThat(cellsPaidFor(south, most)).isEqualTo(345 * 345);
        assertThat(remote.cells).allMatch(cells -> cells <= 3500);
        assertThat(cellsPaidFor(south, most)).isZero();
        assertThat(cellsPaidFor(south, all)).isEqualTo(355 * 355 - 345 * 345).isLessThanOrEqualTo(7500);
    }

    @Test
    void eachTenantHasItsOwnProviderAndItsOwnCache() throws IOException {
        Day day = Days.ofNewCentre(10);

        JsonNode southern = south.plan(day);
        assertThat(south.get("/maps/plans/" + southern.get("id").asText())
                        .json()
                        .findValuesAsText("geometrySource"))
                .containsOnly("openrouteservice");
        assertThat(Api.admin().plan(day).get("travelSource").asText()).isEqualTo("osm");
        assertThat(remote.cells).hasSize(1);

        choose("travel = NAME");
        assertThat(cellsPaidFor(Api.admin(), day)).isEqualTo(11 * 11);
    }

    @Test
    void spentQuotaFailsThePlanButNotItsTilesAndLogsNoKey() throws IOException {
        Day day = Days.ofNewCentre(100);
        remote.callsLeft.set(2);

        JsonNode failed = south.ended(south.request(day, "{}"));
        int paid = remote.cells.stream().mapToInt(cells -> cells).sum();
        remote.callsLeft.set(Integer.MAX_VALUE);

        assertThat(failed.get("failure").asText()).contains("openrouteservice has no quota left");
        assertThat(paid).isPositive();
        assertThat(paid + cellsPaidFor(south, day)).isEqualTo(101 * 101);
        assertThat(Files.readString(Stack.get().data.resolve("logs/matrix-service.log")))
                .doesNotContain(
                        RemoteRoads.KEY, "" + day.visits().get(0).location().lat());
    }

    @Test
    void configuredFallbackIsNamedInThePlanAndDrawsItsMap() throws IOException {
        choose("tenant.south.travel = NAME, osm");
        remote.callsLeft.set(0);

        JsonNode plan = south.plan(Days.ofNewCentre(10));

        assertThat(plan.get("travelSource").asText()).isEqualTo("osm (fallback for openrouteservice)");
        assertThat(south.get("/maps/plans/" + plan.get("id").asText()).json().findValuesAsText("geometrySource"))
                .containsOnly("osm");
    }

    @Test
    void expiredTileIsMeasuredAgain() throws IOException, SQLException {
        Day day = Days.ofNewCentre(10);
        cellsPaidFor(south, day);

        try (Connection connection = Stack.get().database("matrix");
                Statement sql = connection.createStatement()) {
            sql.execute("set homerounds.tenant = 'south'");
            assertThat(sql.executeUpdate("update tile set expires_at = now() where provider like '" + name + "-%'"))
                    .isOne();
        }

        assertThat(cellsPaidFor(south, day)).isEqualTo(11 * 11);
    }

    @Test
    void faultyEditLeavesTheEarlierProvidersInForce() throws IOException {
        cellsPaidFor(south, Days.ofNewCentre(5));
        choose("tenant.south.travel = mistyped");

        assertThat(cellsPaidFor(south, Days.ofNewCentre(6))).isPositive();
    }

    @Test
    void remoteGeocoderIsAskedOnceAndItsFailureIsExplained() throws IOException {
        choose("""
                tenant.south.geocoder = NAME-finder
                provider.NAME-finder.type = nominatim
                provider.NAME-finder.url = """ + remote.url());
        Object known = Map.of("addresses", List.of("Elm Rd 2"));

        JsonNode first = south.post("/geocodings", known).expect(200).json();
        remote.callsLeft.set(0);

        assertThat(first.at("/results/0/certain").asBoolean()).isTrue();
        assertThat(south.post("/geocodings", known).json()).isEqualTo(first);
        assertThat(Api.admin().post("/geocodings", known).expect(200).json()).isNotEqualTo(first);
        assertThat(south.post("/geocodings", Map.of("addresses", List.of("Oak Rd 3")))
                        .expect(502)
                        .text())
                .contains("Nominatim has no quota left");
        assertThat(remote.searches).hasValue(1);
    }

    private void choose(String choices) throws IOException {
        Files.writeString(file, ("""
                provider.NAME.type = openrouteservice
                provider.NAME.url = %s
                provider.NAME.key = %s
                provider.NAME.calls-per-minute = 6000
                """.formatted(remote.url(), RemoteRoads.KEY) + choices).replace("NAME", name));
    }

    /** Plans the day, whose every leg must be the router's own. */
    private int cellsPaidFor(Api api, Day day) {
        remote.cells.clear();
        Plan plan = Json.read(Json.write(api.plan(day)), Plan.class);
        List<Location> places = Stream.concat(Stream.of(day.centre().location()), Sites.of(day).visits().stream())
                .toList();

        assertThat(plan.travelSource()).isEqualTo("openrouteservice");
        assertThat(plan.routes()).isNotEmpty();
        assertThat(PlanVerifier.faults(day, plan, leg -> {
                    int seconds = RemoteRoads.seconds(places.get(leg.from()), places.get(leg.to()));
                    return new LegLength(seconds, seconds);
                }))
                .isEmpty();
        return remote.cells.stream().mapToInt(cells -> cells).sum();
    }
}
