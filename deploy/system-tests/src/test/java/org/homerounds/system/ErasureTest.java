package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.RemoteRoads;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/** A patient's export and erasure, and expiry, in a tenant of their own. */
class ErasureTest {
    private final Stack stack = Stack.get();
    private final Realm.Tenant tenant = Realm.newTenant();
    private final Api api = tenant.admin();
    private final Day day = Days.edited(
            Days.ofNewCentre(10),
            document -> ((ObjectNode) document.at("/visits/0"))
                    .put("patient", "gone")
                    .put("name", "Ervin Erased"));
    private final String patient = "/centres/" + day.centre().id() + "/patients/gone";

    @Test
    void exportsOnePatientAloneAndErasesThemFromEveryService() {
        String plan = api.plan(day).get("id").asText();
        api.get("/maps/plans/" + plan).expect(200);
        api.put(patient, Map.of("id", "gone", "name", "Ervin Erased", "address", "Elm Rd 2"))
                .expect(201);
        Day later = Days.edited(day, document -> document.withArray("visits").remove(9));
        api.put(Days.path(day), later).expect(200);

        JsonNode exported = api.get(patient + "/data").expect(200).json();
        JsonNode erased =
                api.call("DELETE", patient + "/data", null).expect(200).json();

        assertThat(exported.findValuesAsText("name")).hasSize(4).containsOnly("Ervin Erased");
        assertThat(exported.at("/days/0/plans/0").findValuesAsText("visit"))
                .containsExactly(day.visits().get(0).id());
        assertThat(erased).hasToString("{\"registerEntry\":true,\"days\":1,\"plans\":1}");
        api.get(patient).expect(404);
        api.get(patient + "/data").expect(404);
        assertThat(DayJson.read(api.get(Days.path(day)).bytes()).visits())
                .isEqualTo(day.visits().subList(1, 9));
        assertThat(count("intake", "day_revision where position('Ervin' in document) > 0"))
                .isZero();
        awaitGone(plan);
        assertThat(api.get("/audit?action=erase").each("path")).containsExactly("/api/v1" + patient + "/data");
        assertThat(api.get("/audit?action=export&outcome=done").each("path"))
                .containsExactly("/api/v1" + patient + "/data");
    }

    @Test
    void takesTheirRowAndColumnOutOfAGivenMatrix() {
        Day given = Days.edited(day, document -> {
            ArrayNode rows = document.putObject("travel").putArray("seconds");
            IntStream.rangeClosed(0, 10).forEach(from -> {
                ArrayNode row = rows.addArray();
                IntStream.rangeClosed(0, 10).forEach(to -> row.add(from == to ? 0 : 100 * from + to));
            });
        });
        api.put(Days.path(day), given).expect(201);

        api.call("DELETE", patient + "/data", null).expect(200);

        JsonNode rows = api.get(Days.path(day)).json().at("/travel/seconds");
        assertThat(rows).hasSize(10);
        assertThat(rows.get(1)).hasToString("[200,0,203,204,205,206,207,208,209,210]");
    }

    @Test
    void leavesTheRestOfADayWithRichRulesValidAndWhole() {
        Day rich = Days.edited(day, document -> {
            document.put("preset", "cautious");
            ((ObjectNode) document.at("/visits/1"))
                    .putObject("after")
                    .put("visit", day.visits().get(0).id());
            ((ObjectNode) document.at("/caregivers/0")).set("startLocation", document.at("/visits/2/location"));
            ArrayNode rows = document.putObject("travel").putArray("seconds");
            IntStream.rangeClosed(0, 11).forEach(from -> {
                ArrayNode row = rows.addArray();
                IntStream.rangeClosed(0, 11).forEach(to -> row.add(from == to ? 0 : 100 + to));
            });
        });
        api.put(Days.path(day), rich).expect(201);

        api.call("DELETE", patient + "/data", null).expect(200);

        Day rest = DayJson.read(api.get(Days.path(day)).bytes());
        assertThat(rest.preset()).isEqualTo(rich.preset());
        assertThat(rest.visits()).isEqualTo(day.visits().subList(1, 10));
        assertThat(rest.travel().seconds(0, 10)).isEqualTo(111);
    }

    @Test
    void erasesWhatRemoteProvidersAnsweredAboutThemAndNoMore() throws IOException {
        Path file = stack.data.resolve("providers.properties");
        String before = Files.readString(file);
        try (RemoteRoads remote = new RemoteRoads()) {
            Files.writeString(file, """
                    tenant.%1$s.travel = router
                    tenant.%1$s.geocoder = finder
                    provider.router.type = openrouteservice
                    provider.router.url = %2$s
                    provider.finder.type = nominatim
                    provider.finder.url = %2$s
                    """.formatted(tenant.id(), remote.url()));
            Day others = Days.edited(
                    Days.forCentre("other", day),
                    document -> document.withArray("visits").remove(0));
            api.plan(others);
            long othersTiles = count("matrix", "tile");
            api.get("/maps/plans/" + api.plan(day).get("id").asText());
            api.put(patient, Map.of("id", "gone", "address", "Elm Rd 2")).expect(201);
            api.post("/geocodings", Map.of("addresses", List.of("Elm Rd 2", "Oak Rd 3")))
                    .expect(200);
            assertThat(count("matrix", "tile")).isGreaterThan(othersTiles);

            api.call("DELETE", patient + "/data", null).expect(200);

            assertThat(count("matrix", "tile")).isPositive().isEqualTo(othersTiles);
            assertThat(count("matrix", "placement")).isOne();
        } finally {
            Files.writeString(file, before);
        }
    }

    @Test
    void waitsWhileTheirPlanIsUnderWayOrOnTheCaregiversPhones() {
        Day tomorrow = day.movedTo(LocalDate.now(day.timeZone()).plusDays(1));
        String running = api.request(tomorrow, "{\"seconds\": 600, \"searches\": 1}");
        assertThat(api.call("DELETE", patient + "/data", null).expect(409).text())
                .contains("under way");
        api.post(running + "/cancel", null);

        api.post("/plans/" + api.plan(tomorrow).get("id").asText() + "/publish", null)
                .expect(200);
        assertThat(api.call("DELETE", patient + "/data", null).expect(409).text())
                .contains("published");

        Day without =
                Days.edited(tomorrow, document -> document.withArray("visits").remove(0));
        String replacement = "/plans/" + api.plan(without).get("id").asText();
        api.post(replacement + "/publish", null).expect(200);
        api.call("DELETE", patient + "/data", null).expect(200);
        api.get(replacement).expect(200);
    }

    @Test
    void deletesOldDaysWithTheirPlansAndOldLinesOfTheTrail() {
        Day old = day.movedTo(LocalDate.now(day.timeZone()).minusDays(100));
        Day broughtIn = Days.forCentre("archive", old);
        Day coming = day.movedTo(LocalDate.now(day.timeZone()).plusDays(100));
        String plan = api.plan(old).get("id").asText();
        api.get("/maps/plans/" + plan).expect(200);
        api.post("/plans/" + plan + "/publish", null).expect(200);
        api.post(Days.path(old) + "/marks", Map.of("visit", old.visits().get(1).id(), "done", true))
                .expect(200);
        assertThat(count("intake", "report, day_facts")).isOne();
        api.put(Days.path(coming), coming).expect(201);
        stack.sql("intake", tenant.id(), "update day_revision set stored_at = now() - interval '91 days'");
        api.put(Days.path(broughtIn), broughtIn).expect(201);
        stack.sql("intake", tenant.id(), """
                insert into audit select gen_random_uuid(), '%s', now() - make_interval(days => age), 'earlier', 'READ',
                'GET', '/' || age, 200 from unnest(array[729, 731]) age""".formatted(tenant.id()));

        await().atMost(Duration.ofMinutes(1)).until(() -> count("intake", "audit where account = 'earlier'") < 2);

        awaitGone(plan);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> count("intake", "report") + count("intake", "day_facts") == 0);
        api.get(Days.path(old)).expect(404);
        api.get(Days.path(broughtIn)).expect(200);
        api.get(Days.path(coming)).expect(200);
        assertThat(api.get("/audit?user=earlier").each("path")).containsExactly("/729");
    }

    private void awaitGone(String plan) {
        await().atMost(Duration.ofMinutes(1))
                .until(() -> count("visualization", "plan_map where length(geojson) > 0") == 0
                        && count("matrix", "travel_part") == 0
                        && count("matrix", "job where workload is not null") == 0);
        api.get("/plans/" + plan).expect(404);
        api.get("/maps/plans/" + plan).expect(404);
    }

    private long count(String service, String rows) {
        return stack.sql(service, tenant.id(), "select count(*) from " + rows);
    }
}
