package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.homerounds.formats.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnifiedFilesTest {
    private static final String DAY = """
            {"metadata": {"time_window_met": "at_service_end",
                          "cost_components": {"travel_time": 2, "total_tardiness": 3, "highest_tardiness": 1, "total_waiting_time": 1,
                                              "total_extra_time": 4, "max_idle_time": 1, "caregiver_preferences": 7,
                                              "optional_patients": 11, "missed_lunch_break": 50}},
             "distances": [[0, 10, 300], [10, 0, 300], [300, 300, 0]],
             "terminal_points": [{"id": "office", "distance_matrix_index": 0}],
             "services": [{"id": "wash", "default_duration": 40}],
             "lunch_breaks": {"start": 100, "end": 160, "min_duration": 20},
             "caregivers": [{"id": "ada", "abilities": ["wash"], "departing_point": "office", "arrival_point": "office",
                             "working_shift": {"start": 100, "end": 200}, "lunch_break": true}],
             "patients": [{"id": "near", "distance_matrix_index": 1, "required_services": [{"service": "wash"}],
                           "time_windows": [{"start": 0, "end": 50}, {"start": 130, "end": 165}], "preferred_caregivers": ["bo"]}
                          %s]}
            """;

    private static final String FAR = """
            , {"id": "far", "distance_matrix_index": 2, "required_services": [{"service": "wash"}], "optional": true,
               "time_windows": [{"start": 0, "end": 900}]}""";

    @TempDir
    private Path folder;

    private String solve(String day, String options) throws IOException {
        Files.writeString(folder.resolve("day.json"), day);
        return Run.ok(folder, "solve ./day.json " + options);
    }

    private JsonNode written() throws IOException {
        return Json.read(Files.readAllBytes(folder.resolve("out/day.json")), JsonNode.class);
    }

    @Test
    void lunchIsAtAPatientsHomeAndEveryPartOfTheCostIsWeighted() throws IOException {
        // Travel of 20, an end 5 late, 20 idle, and a wish not met: 40 + 15 + 5 + 20 + 7.
        assertThat(solve(DAY.formatted(""), "--out ./out --iterations 50")).contains("cost 87,");
        assertThat(written().findValuesAsText("service")).containsExactly("lunch_break", "wash");
        assertThat(written().findValuesAsText("arrival_time")).containsExactly("110", "130");
        assertThat(solve(DAY.formatted(""), "--start ./out --out ./again --iterations 0"))
                .contains("cost 87,");
    }

    @Test
    void lunchAtTheOfficeNamesAPatientWhoIsLeftOut() throws IOException {
        assertThat(solve(DAY.formatted(FAR), "--out ./out --iterations 50")).contains("cost 98, 1 unvisited");
        assertThat(written().findValuesAsText("patient")).containsExactly("far", "near");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"total_tardiness\": 3 | \"total_tardiness\": \"HARD\" | total_tardiness must be a whole number",
                "\"travel_time\": 2 | \"mileage\": 2 | mileage is none of",
                "\"distance_matrix_index\": 1 | \"distance_matrix_index\": 3 | patients[0].distance_matrix_index must be",
                "\"arrival_point\": \"office\" | \"arrival_point\": \"home\" | caregivers[0].arrival_point is none of",
                "\"end\": 200 | \"end\": 90 | caregivers[0].working_shift.end must not be less",
                "\"abilities\": [\"wash\"] | \"abilities\": [] | 1 are left out"
            })
    void aFaultIsNamed(String sound, String faulty, String message) throws IOException {
        Files.writeString(folder.resolve("day.json"), DAY.formatted(FAR).replace(sound, faulty));

        assertThat(Run.refused(folder, "solve ./day.json --out ./out --iterations 50"))
                .contains(message);
    }
}
