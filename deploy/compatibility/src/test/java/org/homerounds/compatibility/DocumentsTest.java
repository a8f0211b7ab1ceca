package org.homerounds.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A release's commands write files from its examples, and today's commands open them. */
class DocumentsTest {
    @TempDir
    private Path folder;

    @ForEachRelease
    void daysAndTheirWorkbooksMeanWhatTheyMeant(Version release) throws Exception {
        try (Commands released = new Commands(release);
                Commands today = new Commands(Version.TODAY)) {
            for (Path day : daysOf(release)) {
                released.run("convert", day, "--out", file("day.xlsx"));
                for (Path form : List.of(day, file("day.xlsx"))) {
                    released.run("convert", form, "--out", file("before.json"));
                    today.run("convert", form, "--out", file("after.json"));

                    assertThat(Losses.between(json("before.json"), json("after.json")))
                            .as("%s, as %s", day, form.getFileName())
                            .isEmpty();
                }
            }
        }
    }

    @ForEachRelease
    void plansAndTheirTablesOpenWithEveryRound(Version release) throws Exception {
        try (Commands released = new Commands(release);
                Commands today = new Commands(Version.TODAY)) {
            for (Path day : daysOf(release)) {
                for (String plan : List.of("plan.json", "plan.xlsx", "plan.csv")) {
                    released.run("plan", day, "--iterations", 200, "--out", file(plan));
                }
                List<String> rounds = roundsOf("plan.json");
                for (String table : List.of("plan.xlsx", "plan.csv")) {
                    today.run(
                            "compare",
                            day,
                            "--hand-made",
                            file(table),
                            "--with",
                            file("plan.json"),
                            "--out",
                            file("read.json"));
                    assertThat(roundsOf("read.json"))
                            .as("%s, as %s", day, table)
                            .isEqualTo(rounds);
                }
                // Once the day is over, replanning can only hand back what it read.
                String over = json("plan.json").get("routes").findValuesAsText("end").stream()
                        .max(String::compareTo)
                        .orElseThrow();
                today.run(
                        "plan",
                        day,
                        "--based-on",
                        file("plan.json"),
                        "--now",
                        over,
                        "--iterations",
                        1,
                        "--out",
                        file("read.json"));
                assertThat(roundsOf("read.json")).as("%s, replanned", day).isEqualTo(rounds);
            }
        }
    }

    private static List<Path> daysOf(Version release) throws IOException {
        try (Stream<Path> rules = Files.list(release.file("examples/rules"))) {
            return Stream.concat(
                            Stream.of(release.file("examples/day.json"), release.file("examples/changes/morning.json")),
                            rules.sorted())
                    .toList();
        }
    }

    /** Such as "c1 v7", in order. */
    private List<String> roundsOf(String plan) throws IOException {
        return json(plan)
                .get("routes")
                .valueStream()
                .flatMap(route -> route.get("stops")
                        .valueStream()
                        .filter(stop -> stop.get("kind").asText().equals("visit"))
                        .map(stop -> route.get("caregiver").asText() + " "
                                + stop.get("place").asText()))
                .toList();
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(file(name).toFile());
    }
}
