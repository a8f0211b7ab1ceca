package org.homerounds.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.homerounds.formats.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCommandTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("homerounds.home"), "examples");

    @TempDir
    private Path folder;

    @BeforeEach
    void copyTheExample() throws IOException {
        Files.copy(EXAMPLES.resolve("day.json"), folder.resolve("day.json"));
    }

    @Test
    void theExampleDayGivesTheExamplePlan() throws IOException {
        assertThat(Run.ok(folder, "plan ./day.json --out ./plan.json --iterations 1000"))
                .contains("Unvisited v5: Nobody is qualified");
        assertThat(read(folder.resolve("plan.json"))).isEqualTo(read(EXAMPLES.resolve("plan.json")));
    }

    @Test
    void aSearchThatStopsEarlyGivesThatPlanLongBeforeItsLimit() throws IOException {
        Run.ok(folder, "plan ./day.json --out ./plan.json --stop-early --seconds 600000");

        assertThat(read(folder.resolve("plan.json"))).isEqualTo(read(EXAMPLES.resolve("plan.json")));
        assertThat(Run.refused(folder, "plan ./day.json --out ./plan.json --stop-early --algorithm a0"))
                .contains("--stop-early is for the default");
    }

    @Test
    void theExactModelProvesThatPlanOptimal() throws IOException {
        assertThat(Run.ok(folder, "plan ./day.json --out ./plan.json --algorithm exact"))
                .contains("proven optimal");
        assertThat(read(folder.resolve("plan.json")).at("/totals/travelSeconds"))
                .isEqualTo(read(EXAMPLES.resolve("plan.json")).at("/totals/travelSeconds"));
    }

    @ParameterizedTest
    @CsvSource({"xlsx, PK", "csv, Patient 1", "ics, BEGIN:VEVENT", "geojson, LineString"})
    void theExtensionPicksTheFormat(String extension, String mark) throws IOException {
        Run.ok(folder, "plan ./day.json --iterations 100 --out ./plan." + extension);
        assertThat(new String(Files.readAllBytes(folder.resolve("plan." + extension)), UTF_8))
                .contains(mark);
    }

    @ParameterizedTest
    @CsvSource({"visits, 0", "caregivers, 5"})
    void aDayWithNoVisitsOrNoCaregiversGetsAPlainPlan(String emptied, int unvisited) throws IOException {
        ObjectNode day = read(folder.resolve("day.json"));
        day.putArray(emptied);
        day.remove("travel");
        Files.write(folder.resolve("day.json"), Json.write(day));
        Run.ok(folder, "plan ./day.json --out ./plan.json");
        JsonNode plan = read(folder.resolve("plan.json"));
        assertThat(plan.path("routes")).isEmpty();
        assertThat(plan.findValuesAsText("reason")).isEqualTo(Collections.nCopies(unvisited, "no-caregivers"));
    }

    @Test
    void listsEveryFaultAndWritesNothing() throws IOException {
        Path day = folder.resolve("day.json");
        Files.writeString(
                day, Files.readString(day).replace("\"v2\"", "\"v1\"").replaceFirst("\"windows\"", "\"window\""));
        assertThat(Run.refused(folder, "plan ./day.json --out ./plan.json")).contains("visits[1].id", "windows");
        assertThat(folder.resolve("plan.json")).doesNotExist();
    }

    @Test
    void aMadeUpDayIsPlannedOnItsRoadsDespiteOneBadPoint() throws IOException {
        Run.ok(folder, "generate --visits 30 --date 2027-01-11 --out ./day.json --cache ./cache");
        ObjectNode day = read(folder.resolve("day.json"));
        ((ObjectNode) day.at("/visits/3/location")).put("lat", 0).put("lon", 0);
        Files.write(folder.resolve("day.json"), Json.write(day));
        Run.ok(
                folder,
                "plan ./day.json --roads ./made-up-town.osm --cache ./cache --iterations 2000 --out ./plan.json");
        JsonNode plan = read(folder.resolve("plan.json"));
        assertThat(plan.path("travelSource").asText()).isEqualTo("osm");
        assertThat(plan.findValuesAsText("reason"))
                .containsOnlyOnce("zero-location")
                .doesNotContain("crowded-out");
        assertThat(plan.at("/totals/visited").asInt()).isGreaterThan(24);
    }

    private static ObjectNode read(Path file) throws IOException {
        return Json.read(Files.readAllBytes(file), ObjectNode.class);
    }
}
