package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.roads.osm.House;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.junit.jupiter.api.Test;

/** Addresses, found in the road file's own tags. */
class AddressesTest {
    private final Api api = Api.admin();
    private final House house = Days.roads().houses().get(0);
    private final String typed = house.number() + " " + house.street().toLowerCase(Locale.ROOT);
    private final String doubtful = house.street() + " 999";

    @Test
    void answersEachAddressInItsOrder() {
        JsonNode results = Api.as("north-planner")
                .post(
                        "/geocodings",
                        Map.of("addresses", List.of(typed, doubtful, "Nowhere 1", typed), "near", MadeUpTown.CENTRE))
                .expect(200)
                .json()
                .get("results");

        assertThat(results.findValuesAsText("certain")).containsExactly("true", "false", "false", "true");
        assertThat(Json.read(Json.write(results.at("/0/candidates/0/location")), Location.class)
                        .metresTo(house.location()))
                .isLessThan(1);
        assertThat(results.at("/1/candidates/0/label").asText()).startsWith(house.street());
        assertThat(results.at("/2/candidates")).isEmpty();
    }

    @Test
    void listsEveryFaultOfARequest() {
        Object faulty = Map.of("addresses", List.of("x".repeat(501), 7), "near", new Location(91, 0), "country", "LI");

        assertThat(api.post("/geocodings", faulty).faultyFields())
                .containsExactlyInAnyOrder("addresses[0]", "addresses[1]", "near.lat", "country");
        assertThat(api.post("/geocodings", Map.of("addresses", Collections.nCopies(201, "a")))
                        .faultyFields())
                .containsExactly("addresses");
        api.post("/geocodings", null).expect(400);
    }

    @Test
    void plansAndDrawsACertainAddressAndSetsADoubtfulOneAside() {
        Day day = Days.edited(Days.ofNewCentre(3), document -> {
            document.withObject("/visits/0").put("address", typed).remove(List.of("location", "skills", "windows"));
            document.withObject("/visits/1").put("address", doubtful).remove("location");
        });

        JsonNode plan = api.plan(day);
        String id = plan.get("id").asText();

        assertThat(plan.get("routes").findValuesAsText("place")).contains("v1").doesNotContain("v2");
        assertThat(api.get("/plans/" + id + "/matrix/text").text()).contains("# set aside\tv2\tno-location");
        assertThat(api.get("/maps/plans/" + id).json().findValuesAsText("place"))
                .contains("v1");
        assertThat(api.get("/plans/" + id + "/day").json()).isEqualTo(Days.document(day));
    }
}
