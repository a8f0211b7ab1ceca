package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.roads.osm.House;
import org.homerounds.roads.osm.OsmRoads;
import org.homerounds.samples.DayRecipe;
import org.homerounds.samples.MadeUpTown;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class MatrixCommandTest {
    @TempDir
    static Path folder;

    private static String town;
    private static Day day;
    private static House house;

    private final StringWriter said = new StringWriter();

    @BeforeAll
    static void buildTown() {
        town = folder.resolve("town.osm").toString();
        MadeUpTown.write(Path.of(town));
        try (OsmRoads roads = OsmRoads.open(Path.of(town), folder.resolve("roads"))) {
            day = DayRecipe.generate(roads, MadeUpTown.CENTRE, LocalDate.of(2027, 1, 11), MadeUpTown.ZONE, 5, 1);
            house = roads.houses().get(0);
        }
    }

    @Test
    void certainAddressIsMeasuredAndADoubtfulOneIsOffered() throws IOException {
        ObjectNode document = document(day);
        document.withObject("/visits/0")
                .put("address", house.number() + " " + house.street().toUpperCase(Locale.ROOT))
                .remove("location");
        document.withObject("/visits/1").put("address", house.street() + " 999").remove("location");
        document.withObject("/visits/2").set("location", Json.tree(house.location(), JsonNode.class));

        List<String> lines = Files.readAllLines(run(document, "out.txt", "--roads", town));

        assertThat(lines).contains("# source\tosm", "# set aside\tv2\tno-location");
        assertThat(row(lines, "v1")).isEqualTo(row(lines, "v3")).matches("[1-9]\\d*\t0\t\t0\t.*");
        assertThat(said.toString())
                .contains("Visit v2", "is doubtful", house.street(), "Set aside: v2 (no-location)")
                .doesNotContain("Visit v1", "estimate");
    }

    @Test
    void withNoRoadsTheEstimateSaysWhatItIs() throws IOException {
        assertThat(Files.readAllLines(run(document(day), "out.tsv"))).contains("# source\testimate");
        assertThat(said.toString()).contains("straight-line estimates", "--roads");
    }

    @Test
    void daysOwnMatrixNeedsNoRoadFile() throws IOException {
        Day given = new Day(
                day.date(),
                day.timeZone(),
                day.centre(),
                day.caregivers(),
                day.visits().subList(0, 1),
                new TravelMatrix(2, new int[] {0, 11, 22, 0}));

        assertThat(Files.readAllLines(run(document(given), "out.txt", "--roads", "absent.osm")))
                .contains("# source\tgiven", "v1\t22\t0");
    }

    @Test
    void extensionChoosesAWorkbook() throws IOException {
        try (ZipFile workbook = new ZipFile(run(document(day), "OUT.XLSX").toFile())) {
            assertThat(workbook.getEntry("xl/worksheets/sheet3.xml")).isNotNull();
        }
    }

    @Test
    void configuredFallbackIsNamedWithItsCause() throws IOException {
        // This OSRM has no server for walking, so it is passed over before any call.
        Path providers = Files.writeString(folder.resolve("providers.properties"), """
                travel = own, osm
                provider.own.type = osrm
                provider.own.url = http://127.0.0.1:1
                """);
        ObjectNode document = document(day);
        document.withObject("/caregivers/0/vehicle").put("mode", "foot");

        Path out = run(document, "out.txt", "--roads", town, "--providers", providers.toString());

        assertThat(Files.readAllLines(out)).contains("# source\tosm (fallback for osrm)");
        assertThat(said.toString()).contains("osrm has no travel by foot");
    }

    @Test
    void whatTheUserCanMendIsSaidPlainly() throws IOException {
        ObjectNode atSea = document(day);
        atSea.withObject("/centre/location").put("lat", 10);
        ObjectNode mistyped = document(day).put("vists", 1);
        String empty = Files.writeString(folder.resolve("empty.properties"), "").toString();

        assertRefused("must end in .xlsx", document(day), "out.pdf");
        assertRefused("a folder that can be written to", document(day), "absent/out.txt");
        assertRefused("no road file", document(day), "out.txt", "--roads", "absent.osm");
        assertRefused("chooses nothing", document(day), "out.txt", "--providers", empty);
        assertRefused("centre is outside the road map", atSea, "out.txt", "--roads", town);
        assertRefused("vists", mistyped, "out.txt");
    }

    @Test
    void oneBadPointOfEachKindLeavesTheRestOfARealCityMeasured() throws IOException {
        Path shared = Path.of(System.getProperty("homerounds.home"), "..", "shared");
        Path roads = shared.resolve("roads/heidelberg.osm.pbf");
        assumeTrue(Files.exists(roads), "Skipped: there is no " + roads);
        Day heidelberg = DayJson.read(Files.readAllBytes(shared.resolve("days/heidelberg-100.json")))
                .withLocations(Map.of(
                        0, new Location(52.52, 13.405),
                        1, new Location(49.352, 8.663),
                        2, new Location(49.399, 8.615),
                        3, new Location(0, 0),
                        4, new Location(8.6843, 49.4036)));

        Path out = run(document(heidelberg), "out.txt", "--roads", roads.toString());

        assertThat(said.toString().lines().skip(1))
                .containsExactly(
                        "Set aside: v1 (outside-map)",
                        "Set aside: v2 (far-from-road)",
                        "Set aside: v3 (no-route)",
                        "Set aside: v4 (zero-location)",
                        "Set aside: v5 (swapped-location)");
        List<String> lines = Files.readAllLines(out);
        assertThat(IntStream.rangeClosed(6, 100))
                .allMatch(visit -> row(lines, "v" + visit).split("\t+").length == 96);
    }

    private void assertRefused(String words, ObjectNode document, String name, String... options) {
        assertThatThrownBy(() -> run(document, name, options))
                .isInstanceOf(CommandFailure.class)
                .hasMessageContaining(words);
    }

    private Path run(ObjectNode document, String name, String... options) throws IOException {
        Path file = Files.write(folder.resolve("day.json"), Json.write(document));
        Path out = folder.resolve(name);
        MatrixCommand command = new MatrixCommand();
        new CommandLine(command)
                .setOut(new PrintWriter(said))
                .setErr(new PrintWriter(said))
                .parseArgs(Stream.concat(
                                Stream.of(file.toString(), "--out", out.toString(), "--cache", folder.toString()),
                                Stream.of(options))
                        .toArray(String[]::new));
        command.run();
        return out;
    }

    private static ObjectNode document(Day day) {
        return Json.read(DayJson.write(day), ObjectNode.class);
    }

    /** Of the first table, less its label. */
    private static String row(List<String> lines, String visit) {
        return lines.stream()
                .filter(line -> line.startsWith(visit + "\t"))
                .findFirst()
                .orElseThrow()
                .substring(visit.length() + 1);
    }
}
