package org.homerounds.system.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.homerounds.compatibility.Losses;
import org.homerounds.compatibility.Version;
import org.homerounds.formats.json.Json;
import org.homerounds.platform.events.DayList;
import org.homerounds.platform.events.Envelope;
import org.homerounds.platform.events.Event;
import org.homerounds.platform.events.PlanEnded;
import org.homerounds.platform.events.PlanErased;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.platform.events.SolveRequest;
import org.homerounds.platform.events.SolveResult;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Topics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Each release is started and used. Today's product then takes over its data folder, its backup and its events. */
@ParameterizedClass
@MethodSource("org.homerounds.compatibility.Version#releases")
class UpgradeTest {
    private static final Map<String, Class<? extends Event>> TOPICS = Map.of(
            "day-lists", DayList.class,
            "solve-requests", SolveRequest.class,
            "solve-results", SolveResult.class,
            "plans", PlanEnded.class,
            "erasures", PlanErased.class);

    @TempDir
    private static Path scratch;

    private static Path data;
    private static String backup;
    private static String published;
    private static Answers answers;
    private static List<String> underWay;
    private static List<ConsumerRecord<String, String>> records;

    @Parameter
    private Version release;

    @BeforeParameterizedClassInvocation
    static void useTheRelease(Version release) throws IOException {
        data = Stack.newDataFolder();
        backup = scratch.resolve(release + ".zip").toString();
        Stack released = Stack.of(release.home(), data);
        released.whileUp(() -> {
            published = new History(release, "north-admin").write();
            answers = Answers.ofTheStack();
            released.launch("backup", backup, "--data", data.toString()).expectSuccess();
            underWay = new History(release, History.HURRIED).leaveUnderWay();
            records = TOPICS.keySet().stream()
                    .flatMap(topic -> Topics.all(topic).stream())
                    .filter(record -> !record.value().equals(History.UNREADABLE))
                    .toList();
        });
        assertThat(answers.toString())
                .as("what the release was made to store")
                .contains(
                        "\"retired\":true",
                        "\"absences\":[{",
                        "İpek Işık",
                        "\"origin\":\"edit\"",
                        "\"origin\":\"import\"",
                        "\"absent\":[\"",
                        "\"pins\":[{")
                .contains(
                        "\"status\":\"cancelled\"",
                        "\"status\":\"failed\"",
                        "\"action\":\"erase\"",
                        "LineString",
                        "skillNames");
    }

    @Test
    void itsDataFolderOpensWholeAndItsUnfinishedPlansEnd() throws IOException {
        Stack.of(Stack.HOME, data).whileUp(() -> {
            Api hurried = History.signIn(History.HURRIED);
            // Sooner than intake would send them again, so it is the release's records that are taken up.
            for (String plan : underWay) {
                assertThat(hurried.ended(plan).get("status").asText()).isEqualTo("done");
                hurried.get("/maps" + plan).expect(200);
                assertThat(History.recordsOf("day-lists", plan)).isOne();
            }
            assertThat(Topics.all("dead-letters"))
                    .extracting(ConsumerRecord::value)
                    .containsOnly(History.UNREADABLE);
            assertThat(answers.lostSince()).isEmpty();
        });
    }

    @Test
    void itsBackupOpensWholeAndWorkGoesOnInItsRealm() throws IOException {
        Stack restored = Stack.of(Stack.HOME, Stack.newDataFolder());
        restored.launch("restore", backup, "--data", restored.data.toString()).expectSuccess();
        restored.whileUp(() -> {
            assertThat(answers.lostSince()).isEmpty();
            assertItsDaysAreCounted();
            assertReplanningKeepsWhatWasPublished();
            assertACaregiverOfTwoCentresCanBeSetUp();
            Api.admin()
                    .post("/logins/new@north", Map.of("posts", List.of(Map.of("centre", "demo", "planner", true))))
                    .expect(201);
        });
    }

    @Test
    void itsEventsOfEveryKindAreReadWhole() {
        Set<String> kinds = new HashSet<>();
        List<String> losses = new ArrayList<>();
        for (ConsumerRecord<String, String> record : records) {
            byte[] payload = record.value().getBytes(UTF_8);
            Event event = Envelope.open(payload, TOPICS.get(record.topic()));
            Envelope again = Envelope.of(PlanKey.parse(record.key()), event, null);
            kinds.add(event.getClass().getSimpleName());
            assertThat(again.topic()).isEqualTo(record.topic());
            Losses.between(Json.read(payload, JsonNode.class), Json.read(again.payload(), JsonNode.class))
                    .forEach(loss -> losses.add(record.topic() + ": " + loss));
        }

        assertThat(losses).as("of the events of %s", release).isEmpty();
        assertThat(kinds)
                .contains(
                        "DayList",
                        "SolveRequest",
                        "Measuring",
                        "Measured",
                        "Found",
                        "Failed",
                        "PlanEnded",
                        "PlanErased");
    }

    private static void assertItsDaysAreCounted() {
        Api planner = Api.as("north-planner");
        String totals = "/centres/demo/figures/totals?from=%s&until=%1$s".formatted(History.DATE);
        JsonNode total = await().until(
                        () -> planner.get(totals).json(),
                        answer -> answer.get("uncountedDays").asInt() == 0)
                .get("total");

        assertThat(total.get("due").asInt())
                .isEqualTo(planner.get(History.DAY).json().get("visits").size());
        assertThat(total.has("made") && total.has("workedSeconds"))
                .as("%s", total)
                .isTrue();
    }

    private static void assertReplanningKeepsWhatWasPublished() {
        Api planner = Api.as("north-planner");
        JsonNode before = planner.get(published).json();
        Map<String, Object> order = Map.of("basedOn", before.get("id"), "now", "11:00", "seconds", 0.3);
        JsonNode after = planner.ended("/plans/"
                + planner.post(History.DAY + "/plans", order)
                        .expect(202)
                        .json()
                        .get("id")
                        .asText());

        assertThat(after.get("status").asText())
                .as(after.path("failure").asText())
                .isEqualTo("done");
        assertThat(after.get("absent")).isEqualTo(before.get("absent"));
    }

    private static void assertACaregiverOfTwoCentresCanBeSetUp() {
        String rounds = "/me/rounds/" + History.DATE.minusWeeks(1);
        assertThat(History.signIn(History.OF_TWO_CENTRES)
                        .get(rounds)
                        .expect(403)
                        .text())
                .contains("CENTRE=ID");

        String id = Realm.manage("GET", "/users?exact=true&username=" + History.OF_TWO_CENTRES, null)
                .json()
                .at("/0/id")
                .asText();
        Realm.manage(
                        "PUT",
                        "/users/" + id,
                        Map.of(
                                "username",
                                History.OF_TWO_CENTRES,
                                "attributes",
                                Map.of("caregiver", List.of("demo=c1, west=c7"))))
                .expect(204);

        assertThat(History.signIn(History.OF_TWO_CENTRES)
                        .get(rounds)
                        .expect(200)
                        .json())
                .isEqualTo(History.signIn("north-caregiver").get(rounds).json());
    }
}
