package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Stream;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Too long for every build: run it with {@code deploy/system-tests/run ReleaseCheck}. */
class ReleaseCheck {
    @TempDir
    private Path elsewhere;

    @Test
    void theArchivePlansTheDemoDayWithNoMaven() throws IOException {
        Path archive;
        try (Stream<Path> made = Files.list(Stack.HOME.resolve("deploy/release/target"))) {
            archive = made.filter(file -> file.toString().endsWith(".tar.gz"))
                    .findFirst()
                    .orElseThrow();
        }
        Path home = Files.createDirectory(elsewhere.resolve("un packed"));
        Stack.run(new ProcessBuilder("tar", "-xzf", archive.toString(), "--strip-components=1", "-C", home.toString()))
                .expectSuccess();
        Path tools = Files.createDirectory(elsewhere.resolve("tools"));
        Files.writeString(tools.resolve("mvn"), "#!/bin/sh\nexit 1\n").toFile().setExecutable(true);

        expectDemoDay(home, Map.of("PATH", tools + ":" + System.getenv("PATH"), "HOMEROUNDS_SKIP_BUILD", ""));
        Path workbook = elsewhere.resolve("template.xlsx");
        Stack.of(home, home).launch("template", "--out", workbook.toString()).expectSuccess();
        assertThat(workbook).isNotEmptyFile();
    }

    @Test
    void aCloneBuildsItselfAndPlansTheDemoDay() {
        Path home = elsewhere.resolve("clone");
        Stack.run(new ProcessBuilder(
                        "git", "clone", "--quiet", Stack.HOME.toUri().toString(), home.toString()))
                .expectSuccess();

        expectDemoDay(home, Map.of("HOMEROUNDS_SKIP_BUILD", ""));
    }

    private static void expectDemoDay(Path home, Map<String, String> settings) {
        Stack stack = Stack.of(home, home.resolve(".data"));
        try {
            stack.up(settings);
            stack.share();
            Api planner = Api.as("north-planner");
            String date = Collections.min(planner.get("/centres/demo/days").each("date"));
            String plan = planner.get("/centres/demo/days/" + date + "/plans")
                    .each("id")
                    .get(0);

            assertThat(planner.get("/plans/" + plan)
                            .json()
                            .at("/totals/visited")
                            .asInt())
                    .isPositive();
            assertThat(planner.get("/maps/plans/" + plan).json().get("features"))
                    .isNotEmpty();
        } finally {
            stack.down();
            Stack.forget();
        }
    }
}
