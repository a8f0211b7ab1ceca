package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A backup of the running stack, restored beside it with an empty Kafka. */
class RestoreTest {
    @Test
    void bringsBackAccountsPlansAndMapsAndFinishesWhatWasUnderWay(@TempDir Path scratch) throws IOException {
        Stack original = Stack.get();
        Api api = Api.admin();
        Day day = Days.ofNewCentre(10);
        JsonNode done = api.plan(day);
        String plan = "/plans/" + done.get("id").asText();
        String map = api.get("/maps" + plan).expect(200).text();
        String backup = scratch.resolve("backup.zip").toString();
        String slow = api.request(Days.ofNewCentre(10), "{\"seconds\": 12, \"searches\": 1}");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(slow).json().get("status").asText().equals("solving"));

        original.launch("backup", backup, "--data", original.data.toString()).expectSuccess();
        api.post(slow + "/cancel", null);
        Day afterwards = Days.ofNewCentre(10);
        api.put(Days.path(afterwards), afterwards).expect(201);

        assertThat(original.launch("restore", backup, "--data", original.data.toString())
                        .output())
                .contains("exists");
        Stack restored = Stack.of(Stack.HOME, Stack.newDataFolder());
        restored.launch("restore", backup, "--data", restored.data.toString()).expectSuccess();
        try {
            restored.up(Map.of("HOMEROUNDS_RESEND_AFTER", "20s"));
            restored.share();

            assertThat(Api.admin().get(plan).json()).isEqualTo(done);
            assertThat(Api.admin().get("/maps" + plan).text()).isEqualTo(map);
            assertThat(Api.admin()
                            .get("/audit?action=change&path=" + day.centre().id())
                            .each("method"))
                    .hasSize(2);
            Api.admin().get(Days.path(afterwards)).expect(404);
            assertThat(Api.admin().ended(slow).get("status").asText()).isEqualTo("done");
        } finally {
            restored.down();
            original.share();
        }
    }
}
