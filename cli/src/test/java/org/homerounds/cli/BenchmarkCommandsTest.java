package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.homerounds.formats.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkCommandsTest {
    /** Only the second caregiver may see node 4, and nobody can be at node 5 in time. The optimum is 1,040. */
    private static final String LUNCH = """
            NAME : tiny
            TYPE : HHSRP-LB
            DIMENSION : 5
            VEHICLES : 2
            SERVICE_TIME : 10
            BREAK_EARLIEST_START : 30
            BREAK_LATEST_START : 60
            BREAK_DURATION : 20
            UNVISITED_PENALTY : 1000
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 10 0
            3 10 10
            4 0 10
            5 90 0
            TIME_WINDOW_SECTION
            1 0 200
            2 0 20
            3 0 200
            4 0 200
            5 0 10
            VEHICLES_ALLOWED_CLIENTS_SECTION
            1 2 3 5
            2 2 3 4 5
            DEPOT_SECTION
            1
            -1
            EOF
            """;

    private static final String CLASSIC = """
            TYPE : CVRPTW
            DIMENSION : 3
            VEHICLES : 2
            CAPACITY : 10
            SERVICE_TIME : 1
            EDGE_WEIGHT_TYPE : EUC_2D
            NODE_COORD_SECTION
            1 0 0
            2 1 1
            3 2 2
            DEMAND_SECTION
            1 0
            2 6
            3 6
            TIME_WINDOW_SECTION
            1 0 100
            2 0 100
            3 0 100
            """;

    @TempDir
    private Path folder;

    @BeforeEach
    void writeTheInstance() throws IOException {
        Files.writeString(folder.resolve("tiny.vrp"), LUNCH);
    }

    @ParameterizedTest
    @ValueSource(strings = {"default --iterations 500", "a0", "a1", "a2", "a3 --set omega=5 --set tau-or=3", "exact"})
    void everyAlgorithmSolvesATinyInstance(String algorithm) {
        assertThat(Run.ok(folder, "solve ./tiny.vrp --out ./out --algorithm " + algorithm))
                .contains("tiny: cost 1040", "1 unvisited");
        assertThat(folder.resolve("out/tiny.sol")).hasContent("Route #2: 1 2 3\nCost 1040\n");
    }

    @Test
    void classicInstancesCountTenthsKeepCapacityAndNeedEveryVisit() throws IOException {
        Files.writeString(folder.resolve("two.vrp"), CLASSIC);
        Files.writeString(folder.resolve("one.vrp"), CLASSIC.replace("VEHICLES : 2", "VEHICLES : 1"));
        assertThat(Run.refused(folder, "solve ./one.vrp ./two.vrp --out ./out --iterations 100"))
                .contains("one: no solution was found that makes every required visit", "two: cost 8.4");
        assertThat(folder.resolve("out/one.sol")).doesNotExist();
    }

    @Test
    void startsFromAGivenSolutionAndRefusesOneThatBreaksARule() throws IOException {
        Files.writeString(folder.resolve("tiny.sol"), "Route #1: 1\nRoute #2: 2 3\nCost 1054\n");
        assertThat(Run.ok(folder, "solve ./tiny.vrp --out ./out --start ./ --iterations 0"))
                .contains("cost 1054");
        Files.writeString(folder.resolve("tiny.sol"), "Route #1: 3\n");
        assertThat(Run.refused(folder, "solve ./tiny.vrp --out ./out --start ./"))
                .contains("breaks a rule");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3 10 10           | 3 10 ten         | line 14: "ten" is not a number
            3 10 10           | 2 10 10          | line 14: 2 is given twice
            2 0 20            | 2 30 20          | line 19:
            BREAK_DURATION    | BREAK_LENGTH     | line 8: BREAK_LENGTH is not a header
            DIMENSION : 5     | DIMENSION : 6    | TIME_WINDOW_SECTION has 5 rows but needs 6
            1 2 3 5           | 1 2 3 9          | line 24: there is no patient at node 9
            HHSRP-LB          | TSP              | line 2: TYPE is TSP
            """)
    void namesTheLineAtFault(String good, String bad, String message) throws IOException {
        Files.writeString(folder.resolve("tiny.vrp"), LUNCH.replace(good, bad));
        assertThat(Run.refused(folder, "solve ./tiny.vrp --out ./out")).contains("tiny.vrp: " + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --algorithm a9                   | must be default, a0
            --seconds 1 --iterations 5       | not both
            --seconds -1                     | more than 0
            --threads 0                      | threads is 0
            --set omega=3                    | for the paper's algorithms
            --algorithm a0 --set cooling=2   | cooling is 2.0
            """)
    void refusesOptionsThatMakeNoSense(String options, String message) {
        assertThat(Run.refused(folder, "solve ./tiny.vrp --out ./out " + options))
                .contains(message);
    }

    @Test
    void twoCarersMeetAndTheirLatenessIsCounted() throws IOException {
        Files.writeString(folder.resolve("pair.json"), """
                {"services": [{"id": "s1", "default_duration": 10}, {"id": "s2", "default_duration": 10}],
                 "caregivers": [{"id": "c1", "abilities": ["s1"]}, {"id": "c2", "abilities": ["s2"]}],
                 "patients": [{"id": "p1", "time_window": [0, 4], "synchronization": {"type": "sequential", "distance": [2, 3]},
                               "required_caregivers": [{"service": "s1"}, {"service": "s2", "duration": 5}]}],
                 "distances": [[0, 5.5], [5.5, 0]]}
                """);
        // Four legs of 5.5, lateness of 1.5 and 3.5, and 3.5 again as the greatest: 30.5 in all.
        assertThat(Run.ok(folder, "solve ./pair.json --out ./out --iterations 50"))
                .contains("cost 10.167");
        JsonNode solution = Json.read(Files.readAllBytes(folder.resolve("out/pair.json")), JsonNode.class);
        assertThat(solution.findValuesAsText("arrival_time")).containsExactly("5.5", "7.5");
        assertThat(Run.ok(folder, "solve ./pair.json --start ./out --out ./again --iterations 0"))
                .contains("cost 10.167");
        assertThat(Run.refused(folder, "solve ./pair.json --out ./")).contains("would be replaced");
        assertThat(Run.refused(folder, "solve ./pair.json --out ./out --algorithm a0"))
                .contains("base rules alone");
        Files.writeString(folder.resolve("pair.json"), "{\n,}");
        assertThat(Run.refused(folder, "solve ./pair.json --out ./out")).contains("broken JSON at line 2");
    }

    @Test
    void aPatientsTwoServicesComeFromTwoCaregiversThoughOneCouldGiveBoth() throws IOException {
        Files.writeString(folder.resolve("both.json"), """
                {"services": [{"id": "s1", "default_duration": 10}, {"id": "s2", "default_duration": 10}],
                 "caregivers": [{"id": "c1", "abilities": ["s1", "s2"]}, {"id": "c2", "abilities": ["s2"]}],
                 "patients": [{"id": "p1", "time_window": [0, 90], "synchronization": {"type": "sequential", "distance": [10, 20]},
                               "required_caregivers": [{"service": "s1"}, {"service": "s2"}]}],
                 "distances": [[0, 6], [6, 0]]}
                """);

        assertThat(Run.ok(folder, "solve ./both.json --out ./out --iterations 50"))
                .contains("cost 8.000");
    }

    @Test
    void everyPeerIsHeldToEligibilityWindowsAndPenalties() throws IOException {
        Files.writeString(folder.resolve("reference.tsv"), "name\treference\ntiny\t1000\n");
        Run.ok(folder, "bench ./ --solvers default,without-tails,a0,jsprit,ortools --seconds 0.3 --out ./out");
        assertThat(Files.readAllLines(folder.resolve("out/results.tsv")).stream()
                        .skip(1))
                .hasSize(5)
                .allMatch(line -> line.matches("tiny\t[\\w-]+\t1040.0\t1040.0\t1.00\t4.000\t0.000\t[\\d.]+\t0"));
        assertThat(folder.resolve("out/convergence.svg"))
                .content()
                .contains("<polyline", ">jsprit<")
                .doesNotContain("NaN");
    }

    @Test
    void vroomIsGivenTheBreakAndEligibilityAndIsJudgedByItsRoutes() throws IOException {
        Path program = folder.resolve("vroom");
        Files.writeString(program, """
                #!/bin/sh
                cp "$2" "$(dirname "$0")/request.json"
                echo '{"routes": [{"vehicle": 0, "steps": [{"type": "break", "id": 1}, {"type": "job", "id": 3}]}]}'
                """);
        Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
        Run.ok(folder, "bench ./ --solvers default --vroom ./vroom --seconds 0.05 --out ./out");
        JsonNode first = Json.read(Files.readAllBytes(folder.resolve("request.json")), JsonNode.class)
                .at("/vehicles/0");
        assertThat(first.path("skills")).hasToString("[1,2,4]");
        assertThat(first.at("/breaks/0")).hasToString("{\"id\":1,\"service\":20,\"time_windows\":[[30,60]]}");
        assertThat(folder.resolve("out/results.tsv")).content().containsPattern("vroom\t3020.0\t.*\t1\n");
    }
}
