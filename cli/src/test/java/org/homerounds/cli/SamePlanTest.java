package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.homerounds.formats.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** However a day is saved, the same seed and iterations give the same plan. */
class SamePlanTest {
    private static final int VISITS = 30;

    @TempDir
    private Path folder;

    private final StringBuilder visits =
            new StringBuilder("id|name|latitude|longitude|minutes|earliest_start|latest_start\n");
    private JsonNode expected;

    @BeforeEach
    void planTheJson() throws IOException {
        Random random = new Random(3);
        String listed = IntStream.range(0, VISITS)
                .mapToObj(number -> addVisit(number, random))
                .collect(Collectors.joining(","));
        Files.writeString(folder.resolve("day.json"), """
                {"date": "2027-01-11", "timeZone": "Europe/Berlin",
                 "centre": {"id": "west", "location": {"lat": 49.4, "lon": 8.7}},
                 "caregivers": [{"id": "c1", "shift": {"start": "09:00", "end": "15:00"}},
                                {"id": "c2", "shift": {"start": "10:00", "end": "18:00"}}],
                 "visits": [%s]}""".formatted(listed));
        Files.writeString(folder.resolve("staff.csv"), "id,shift_start,shift_end\nc1,9 am,15.00\nc2,10:00,6 pm\n");
        expected = plan("day.json");
        assertThat(expected.at("/totals/visited").asInt()).isEqualTo(VISITS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | ,    | .
            UTF-16       | '\t' | .
            windows-1252 | ;    | ,
            """)
    void csvFilesGiveThePlanOfTheJson(Charset encoding, char separator, char decimal) throws IOException {
        Files.writeString(
                folder.resolve("visits.csv"),
                visits.toString().replace('.', decimal).replace('|', separator),
                encoding);

        assertThat(
                        plan(
                                "visits.csv --caregivers staff.csv --centre 49.4,8.7 --date 2027-01-11 --time-zone Europe/Berlin"))
                .isEqualTo(expected);
    }

    @Test
    void anExportedWorkbookGivesThePlanOfTheJson() throws IOException {
        run(new ConvertCommand(), "day.json --out day.xlsx");

        assertThat(plan("day.xlsx")).isEqualTo(expected);
    }

    /** Adds a row to the list, and returns the same visit as JSON. */
    private String addVisit(int number, Random random) {
        String lat = "49." + (380_000 + random.nextInt(40_000));
        String lon = "8." + (680_000 + random.nextInt(40_000));
        int minutes = 5 + random.nextInt(10);
        int hour = 10 + random.nextInt(5);
        visits.append("00%d|Patient ü|%s|%s|%d.5|%d:00|%d:00\n".formatted(number, lat, lon, minutes, hour, hour + 2));
        return """
                {"id": "00%d", "location": {"lat": %s, "lon": %s}, "minutes": %d.5,
                 "windows": [{"earliestStart": "%d:00", "latestStart": "%d:00"}]}""".formatted(number, lat, lon, minutes, hour, hour + 2);
    }

    private JsonNode plan(String day) throws IOException {
        run(new PlanCommand(), day + " --iterations 300 --seed 7 --out plan.json");
        return Json.read(Files.readAllBytes(folder.resolve("plan.json")), JsonNode.class);
    }

    private void run(Runnable command, String arguments) {
        StringWriter said = new StringWriter();
        int exit = new CommandLine(command)
                .registerConverter(Path.class, folder::resolve)
                .setOut(new PrintWriter(said, true))
                .setErr(new PrintWriter(said, true))
                .execute(arguments.split(" ", -1));
        assertThat(exit).as(said.toString()).isZero();
    }
}
