package org.homerounds.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.verify.PlanVerifier;
import org.homerounds.roads.Surveyor;

/** Submits plans while the stack's processes are killed, and checks that each ends as one valid plan with a map. */
public final class FaultRun {
    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final String SHORT = "{\"seconds\": 0.4, \"searches\": 2}";
    /** Several slices long, so that the kill finds a search under way however slowly the plans were sent. */
    private static final String LONG = "{\"seconds\": 8, \"searches\": 1}";

    private static final Set<String> SERVERS = Set.of("kafka", "postgres", "keycloak");

    private final Stack stack = Stack.get();
    private final Realm.Tenant tenant = Realm.newTenant();
    private final Day pattern = Days.ofNewCentre(30);
    private final Map<String, Day> accepted = new ConcurrentHashMap<>();

    /** Submits half the plans, kills the processes with those under way, and submits the rest into the outage. */
    public void strike(int plans, String... names) throws IOException {
        submit(plans / 2 - 1, SHORT);
        submit(1, LONG);
        assertThat(stack.sql("intake", tenant.id(), "select count(*) from plan where status <> 'DONE'"))
                .as("plans under way at the kill")
                .isPositive();
        for (String name : names) {
            stack.kill(name);
        }
        CompletableFuture<Void> rest =
                CompletableFuture.runAsync(() -> submit(plans - plans / 2, SHORT), task -> new Thread(task).start());
        if (List.of(names).equals(List.of("kafka")) || List.of(names).equals(List.of("postgres"))) {
            await("intake-service to say that it is not ready")
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> Api.statusAt(stack.port + 1, "/q/health/ready") == 503);
        }
        // The services first, so that they start with no servers to be found.
        Stream.of(names).filter(name -> !SERVERS.contains(name)).forEach(stack::restart);
        Stream.of("kafka", "postgres", "keycloak")
                .filter(List.of(names)::contains)
                .forEach(stack::restart);
        rest.join();
        awaitHealth();
    }

    public void expectEveryPlanOnceAndValid(int plans) throws IOException {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(() ->
                        count("plan where status in ('QUEUED', 'MEASURING', 'SOLVING')") == 0 && count("outbox") == 0);
        assertThat(accepted).hasSize(plans);
        assertThat(count("plan")).isEqualTo(plans);
        Travel travel = new Surveyor(Days.roads()).measure(Sites.of(pattern));
        Map<String, Set<String>> endings = Topics.all("plans").stream()
                .collect(Collectors.groupingBy(
                        ConsumerRecord::key, Collectors.mapping(ConsumerRecord::value, Collectors.toSet())));
        accepted.forEach((id, day) -> {
            Reply answer = tenant.admin().get("/plans/" + id).expect(200);
            assertThat(answer.json().get("status").asText()).as(answer.text()).isEqualTo("done");
            Plan plan = Json.read(answer.bytes(), Plan.class);
            assertThat(plan.totals().visited()).isPositive();
            assertThat(PlanVerifier.faults(day, plan, travel::length)).isEmpty();
            assertThat(endings.get(tenant.id() + "/" + id))
                    .as("different endings")
                    .hasSize(1);
            insist(Api.at(stack.port, "/api/v1/maps/plans/" + id));
        });
        assertThat(Topics.all("dead-letters"))
                .noneMatch(record -> String.valueOf(record.key()).startsWith(tenant.id()));
        Visit visit = pattern.visits().get(0);
        stack.logs()
                .forEach((name, log) -> assertThat(log)
                        .as(name)
                        .doesNotContain(visit.name(), "" + visit.location().lat()));
    }

    /** As a careful client does: the same key again, until there is an answer. */
    private void submit(int plans, String order) {
        for (int i = 0; i < plans; i++) {
            Day day = Days.forCentre(Days.newCentre(), pattern);
            String path = "/api/v1" + Days.path(day);
            insist(Api.at(stack.port, path).PUT(HttpRequest.BodyPublishers.ofByteArray(DayJson.write(day))));
            Reply reply = insist(Api.at(stack.port, path + "/plans")
                    .header("Idempotency-Key", "once")
                    .POST(HttpRequest.BodyPublishers.ofString(order)));
            accepted.put(reply.json().get("id").asText(), day);
        }
    }

    /** An outage may show as no answer or as 503, and as nothing else. */
    private Reply insist(HttpRequest.Builder request) {
        Reply reply = await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(500))
                .ignoreException(IllegalStateException.class)
                .until(
                        () -> tenant.admin().send(request.copy().header("Content-Type", "application/json")),
                        answer -> answer.status() != 503);
        assertThat(reply.status()).as(reply.text()).isBetween(200, 202);
        return reply;
    }

    private void awaitHealth() {
        await().atMost(Duration.ofMinutes(4))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> stack.services().values().stream().allMatch(port -> Api.statusAt(port, "/q/health") == 200)
                        && Api.statusAt(stack.port + 3, "/realms/homerounds") == 200);
    }

    private long count(String rows) {
        return stack.sql("intake", tenant.id(), "select count(*) from " + rows);
    }
}
