package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

/** Refusals past the limits, and one tenant's flood beside another's plan. */
class LimitsTest {
    private final Realm.Tenant tenant = Realm.newTenant();
    private final Api api = tenant.admin();
    private final Day day = Days.ofNewCentre(10);

    @Test
    void takesTheLargestDayAndNothingLargerOrDeeper() {
        api.put(Days.path(day), Json.write(grown(5_000, 500))).expect(201);

        assertThat(api.put(Days.path(day), grown(5_001, 501)).faultyFields()).contains("visits", "caregivers");
        assertThat(api.put(Days.path(day), "{\"a\":".repeat(21) + "1" + "}".repeat(21))
                        .expect(422)
                        .text())
                .contains("20 deep");
    }

    @Test
    void slowsDownOneAccountAndNoOther() {
        Api colleague = Realm.newAdminOf(List.of("/" + tenant.id()));
        int intake = Stack.get().services().get("intake");

        Reply refused = IntStream.range(0, 20_000)
                .mapToObj(call -> api.send(Api.at(intake, "/api/v1/me")))
                .filter(reply -> reply.status() != 200)
                .findFirst()
                .orElseThrow();

        assertThat(refused.expect(429).header("Retry-After")).isEqualTo("1");
        colleague.get("/me").expect(200);
        await().until(() -> api.get("/me").status() == 200);
    }

    @Test
    void refusesAPlanPastTheTenantsBacklog() {
        String first = api.plan(day).get("id").asText();
        String copies = """
                insert into plan (id, tenant, centre, date, day_revision, request, status, progress, requested_at,
                updated_at, dispatched_at) select gen_random_uuid(), tenant, centre, date, day_revision, request,
                'SOLVING', progress, now(), now(), now() from plan, generate_series(1, 2000)""";
        Stack.get().sql("intake", tenant.id(), copies);
        try {
            assertThat(api.post(Days.path(day) + "/plans", null).expect(429).header("Retry-After"))
                    .isNotEmpty();
            Api.admin().plan(day);
        } finally {
            Stack.get().sql("intake", tenant.id(), "delete from plan where id <> '" + first + "'");
        }
    }

    @Test
    void letsAnotherTenantsPlanPassAFlood() {
        List<String> flood = Stream.generate(() -> api.request(day, "{\"seconds\": 0.5, \"searches\": 2}"))
                .limit(60)
                .toList();
        try {
            Api.admin().plan(day);

            assertThat(api.get(Days.path(day) + "/plans?limit=60").each("status"))
                    .filteredOn("queued"::equals)
                    .hasSizeGreaterThan(5);
        } finally {
            flood.forEach(plan -> api.post(plan + "/cancel", null));
        }
    }

    private ObjectNode grown(int visits, int caregivers) {
        ObjectNode document = Days.document(day);
        Map.of("visits", visits, "caregivers", caregivers).forEach((list, size) -> {
            ObjectNode first = (ObjectNode) document.get(list).get(0);
            first.remove("patient");
            ArrayNode items = document.putArray(list);
            IntStream.range(0, size).forEach(i -> items.add(first.deepCopy().put("id", "n" + i)));
        });
        return document;
    }
}
