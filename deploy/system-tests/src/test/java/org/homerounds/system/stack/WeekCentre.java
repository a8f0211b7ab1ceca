package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Visit;
import org.homerounds.samples.MadeUpTown;

/** A new centre of the tenant north, with registers that hold a week of care. */
public final class WeekCentre {
    public static final String EVERY_DAY = "['mon','tue','wed','thu','fri','sat','sun']";

    public final Api api = Api.admin();
    public final String id = Days.newCentre();
    public final String path = "/centres/" + id;
    public final String week = path + "/weeks/" + Days.MONDAY;

    private final List<Visit> homes = Days.ofNewCentre(40).visits();

    /** Each patient has a morning call every day, and a shower, {@code pN-shower}, on two weekdays. */
    public WeekCentre(int patients, int caregivers) {
        api.put(path, Map.of("id", id, "location", MadeUpTown.CENTRE, "timeZone", "Europe/Berlin"))
                .expect(201);
        store("/services", "{'id':'%s','minutes':20}".formatted(id));
        for (int c = 1; c <= caregivers; c++) {
            store(path + "/caregivers", """
                    {'id':'c%d','contract':{'weeklyHours':40,'minRestHours':11},
                     'shifts':[{'days':%s,'start':'07:00','end':'15:00'}]}""".formatted(c, EVERY_DAY));
        }
        for (int p = 1; p <= patients; p++) {
            store(path + "/patients", """
                    {'id':'p%1$d','name':'Patient %1$d','location':%2$s,'standingVisits':[
                      {'id':'call','service':'%3$s','days':%4$s,'earliestStart':'07:30','latestStart':'11:00'},
                      {'id':'shower','service':'%3$s','days':['mon','tue','wed','thu','fri'],'timesAWeek':2,'minDaysApart':2}]}""".formatted(
                    p, new String(Json.write(homes.get(p - 1).location()), StandardCharsets.UTF_8), id, EVERY_DAY));
        }
    }

    public static JsonNode json(String singleQuoted) {
        return Json.read(singleQuoted.replace('\'', '"').getBytes(StandardCharsets.UTF_8), JsonNode.class);
    }

    private void store(String register, String entry) {
        api.put(register + "/" + json(entry).get("id").asText(), json(entry)).expect(201);
    }

    /** @param entry such as {@code /patients/p1} */
    public void edit(String entry, Consumer<ObjectNode> change) {
        ObjectNode stored = (ObjectNode) api.get(path + entry).expect(200).json();
        change.accept(stored);
        api.put(path + entry, stored).expect(200);
    }

    /** The address of the search. */
    public String search(String of, String order) {
        return api.post(of + "/searches", json(order))
                .expect(202)
                .header("Location")
                .substring("/api/v1".length());
    }

    public JsonNode ended(String search) {
        return await().atMost(Duration.ofMinutes(3))
                .ignoreExceptions()
                .until(
                        () -> api.get(search).json(),
                        state -> state.path("status").asText().matches("done|failed|cancelled"));
    }

    /** Fills and plans a week, and reads it. */
    public JsonNode plan(String of) {
        api.post(of + "/fill", null).expect(200);
        JsonNode search = ended(search(of, "{'seconds':0.7,'searches':1}"));
        assertThat(search.path("status").asText()).as(search.toString()).isEqualTo("done");
        return api.get(of).expect(200).json();
    }

    /** The plans that are shown. */
    public Reply publish(String of, List<String> confirm) {
        List<String> plans = api.get(of)
                .json()
                .get("days")
                .valueStream()
                .map(day -> day.at("/plan/id").asText())
                .toList();
        return api.post(of + "/publish", Map.of("plans", plans, "confirm", confirm));
    }
}
