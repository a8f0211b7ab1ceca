package org.homerounds.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher. It stops the shared stack, so it lies in the package that runs last. */
class UpAndDownTest {
    private final Stack stack = Stack.get();

    @Test
    void hasPlannedTheDemoWeek() {
        List<String> dates = Api.as("north-planner").get("/centres/demo/days").each("date");

        Reply plans = Api.as("north-planner").get("/centres/demo/days/" + Collections.min(dates) + "/plans");

        assertThat(plans.each("status")).contains("done");
    }

    @Test
    void namesATakenPortAndStartsNothing(@TempDir Path data) throws IOException {
        int port = Stack.freePorts();
        try (ServerSocket taken = new ServerSocket(port + 4, 1, InetAddress.getLoopbackAddress())) {
            Stack.Run run = stack.launch("up", "--port", "" + port, "--data", data.toString());

            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.output()).contains("Port " + taken.getLocalPort() + ", which PostgreSQL needs, is taken");
            assertThat(data.resolve("logs")).isEmptyDirectory();
        }
    }

    @Test
    void refusesASecondStartAndUnknownThings() {
        assertThat(stack.launch("up", "--data", stack.data.toString()).output()).contains("running already");
        assertThat(stack.launch("up", "--roads", "nowhere.osm.pbf").output())
                .contains("there is no file nowhere.osm.pbf");
        assertThat(stack.launch("token", "nobody"))
                .satisfies(
                        run -> assertThat(run.exit()).isEqualTo(1),
                        run -> assertThat(run.output()).contains("north-admin"));
    }

    @Test
    void leavesNoProcessBehindAndFinishesAPlanAfterARestart(@TempDir Path scratch) throws Exception {
        Api api = Api.admin();
        JsonNode done = api.plan(Days.ofNewCentre(10));
        String underWay = api.request(Days.ofNewCentre(100), "{\"seconds\": 9}");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> api.get(underWay).json().has("routes"));
        assertThat(stack.processes()).hasSize(7);

        assertThat(stack.down().exit()).isZero();
        assertNothingRuns();

        Path output = scratch.resolve("output");
        Process foreground = stack.command("up", "--data", stack.data.toString())
                .redirectOutput(output.toFile())
                .start();
        try {
            await().atMost(Duration.ofMinutes(5))
                    .until(() -> Files.readString(output).contains("Ctrl-C") || !foreground.isAlive());
            assertThat(Files.readString(output)).contains(stack.address(), "north-planner");
            assertThat(api.get("/plans/" + done.get("id").asText()).json()).isEqualTo(done);
            assertThat(api.ended(underWay).get("status").asText()).isEqualTo("done");
        } finally {
            foreground.destroy();
        }
        assertThat(foreground.waitFor(3, TimeUnit.MINUTES)).isTrue();
        assertNothingRuns();
        Stack.forget();
    }

    private void assertNothingRuns() throws IOException {
        assertThat(stack.processes()).isEmpty();
        assertThat(IntStream.rangeClosed(stack.port, stack.port + 10).filter(port -> port != stack.collectorPort()))
                .allMatch(Stack::isFree);
    }
}
