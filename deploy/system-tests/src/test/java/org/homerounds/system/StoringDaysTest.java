package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

class StoringDaysTest {
    private final Api api = Api.admin();
    private final Day day = Days.ofNewCentre(10);
    private final String path = Days.path(day);

    @Test
    void listsEveryFaultAndStoresNothing() {
        ObjectNode bad = Days.document(day).put("date", "2027-01-12");
        ((ObjectNode) bad.at("/visits/0")).put("minuets", 5).put("id", "twin");
        ((ObjectNode) bad.at("/visits/1"))
                .put("id", "twin")
                .putArray("allowedCaregivers")
                .add("nobody");
        ((ObjectNode) bad.at("/visits/2/location")).put("lat", 91);
        ((ObjectNode) bad.at("/visits/3"))
                .putArray("windows")
                .addObject()
                .put("earliestStart", "14:00")
                .put("latestStart", "13:00");
        ((ObjectNode) bad.at("/caregivers/0/shift")).put("end", "10:00");

        assertThat(api.put(path, bad).faultyFields())
                .containsExactlyInAnyOrder(
                        "date",
                        "visits[0].minuets",
                        "visits[1].id",
                        "visits[1].allowedCaregivers[0]",
                        "visits[2].location.lat",
                        "visits[3].windows[0].latestStart",
                        "caregivers[0].break");
        api.get(path).expect(404);
        api.get("/centres/" + day.centre().id()).expect(404);
    }

    @Test
    void refusesBrokenRequestsWithAProblem() {
        assertThat(api.put(path, "{\"date\": ").expect(400).text()).contains("Broken JSON at line 1");
        api.put(path, null).expect(400);
        api.get("/centres/x/days/monday").expect(400);
        api.get("/centres/x%00/days/2027-01-11").expect(404);
        api.get("/plans/seven").expect(404);
        api.get("/nothing").expect(404);
        api.call("DELETE", "/me", null).expect(405);
        api.post(path + "/plans", null).expect(404);
        assertThat(api.get("/centres?limit=0&offset=x").faultyFields()).containsExactly("offset", "limit");
        assertThat(api.post(path + "/plans", "{\"seconds\": 601, \"sead\": 1}").faultyFields())
                .containsExactly("sead", "seconds");
        assertThat(api.get("/maps/streets?bbox=1,2,3").faultyFields()).containsExactly("bbox");
    }

    @Test
    void refusesAnOversizedBody() {
        api.put(path, new byte[(16 << 20) + 1]).expect(413);
    }

    @Test
    void refusesAnOversizedBodyThatDoesNotDeclareItsLength() {
        HttpRequest.BodyPublisher chunks =
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[(16 << 20) + 1]));

        api.send(Api.at(Stack.get().port, "/api/v1" + path).PUT(chunks)).expect(413);
    }

    @Test
    void guardsAgainstLostUpdates() {
        String first = api.put(path, day, "If-None-Match", "*").expect(201).header("ETag");
        Day changed = Days.edited(day, document -> document.withArray("visits").remove(0));

        assertThat(api.put(path, day).expect(200).header("ETag")).isEqualTo(first);
        String second = api.put(path, changed, "If-Match", first).expect(200).header("ETag");
        api.put(path, day, "If-Match", first).expect(412);
        api.put(path, day, "If-None-Match", "*").expect(412);

        Reply stored = api.get(path);
        assertThat(stored.header("ETag")).isEqualTo(second).isNotEqualTo(first);
        assertThat(stored.json()).isEqualTo(Days.document(changed));
    }

    @Test
    void letsOneOfManyRacingWritersWin() {
        String tag = api.put(path, day).header("ETag");

        List<CompletableFuture<Integer>> writes = IntStream.range(0, 8)
                .mapToObj(i -> Days.edited(
                        day, document -> document.withArray("visits").remove(i)))
                .map(changed -> CompletableFuture.supplyAsync(
                        () -> api.put(path, changed, "If-Match", tag).status(), task -> new Thread(task).start()))
                .toList();

        assertThat(writes.stream().map(CompletableFuture::join))
                .containsOnly(200, 412)
                .containsOnlyOnce(200);
    }

    @Test
    void copiesADayAndPagesTheList() {
        String days = "/centres/" + day.centre().id() + "/days";
        api.put(path, day);

        api.post(days + "/2027-01-18/copy", "{\"from\": \"2027-01-11\"}").expect(201);

        assertThat(api.get(days + "/2027-01-18").json())
                .isEqualTo(Days.document(day).put("date", "2027-01-18"));
        api.post(days + "/2027-01-18/copy", "{\"from\": \"2027-01-11\"}").expect(412);
        assertThat(api.get(days + "?limit=1").each("date")).containsExactly("2027-01-18");
        assertThat(api.get(days + "?limit=1").json().get("nextOffset").asInt()).isEqualTo(1);
        assertThat(api.get(days + "?limit=1&offset=1").json().has("nextOffset")).isFalse();
    }
}
