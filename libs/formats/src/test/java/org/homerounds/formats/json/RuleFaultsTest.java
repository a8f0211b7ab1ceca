package org.homerounds.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleFaultsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'togetherWith': 'v9'                                              | togetherWith           | no visit of this day
            'togetherWith': 'v2'                                              | togetherWith           | itself
            'togetherWith': 'v0'                                              | togetherWith           | both take time
            'after': {'visit': 'v3'}                                          | after.visit            | circle
            'togetherWith': 'v1', 'after': {'visit': 'v1'}                    | after.visit            | circle
            'after': {'visit': 'v1', 'minGapMinutes': 9, 'maxGapMinutes': 5}  | after.maxGapMinutes    | from 9
            'after': {'visit': 'v1', 'minGap': 9}                             | after.minGap           | minGapMinutes
            'priority': 'high'                                                | priority               | critical, normal, can-wait
            'preferredLatestStart': '12:00'                                   | preferredLatestStart   | within one of
            'refusedCaregivers': ['c9']                                       | refusedCaregivers[0]   | no caregiver
            'familiarCaregivers': ['c9']                                      | familiarCaregivers[0]  | no caregiver
            'preferredCaregivers': ['c1'], 'refusedCaregivers': ['c1']        | preferredCaregivers[0] | refused
            'preferredGender': 'any'                                          | preferredGender        | female
            """)
    void namesAVisitsFault(String fields, String field, String message) {
        assertThat(faults("", ", " + fields)).anySatisfy(fault -> {
            assertThat(fault.field()).isEqualTo("visits[2]." + field);
            assertThat(fault.message()).contains(message);
        });
    }

    @Test
    void namesEveryFaultOfACaregiverAtOnce() {
        String fields = """
                , 'maxOvertimeMinutes': -1, 'owedBreak': {'afterHours': 0, 'minutes': 30}, 'languages': [''],
                'otherBreaks': [{'earliestStart': '20:00', 'latestStart': '21:00', 'minutes': 15}],
                'startLocation': {'lat': 99, 'lon': 8}, 'endLocation': {'lat': 49}""";

        assertThat(faults(fields, ""))
                .extracting(fault -> fault.field().replace("caregivers[0].", ""))
                .containsExactlyInAnyOrder(
                        "maxOvertimeMinutes",
                        "owedBreak.afterHours",
                        "languages[0]",
                        "otherBreaks[0]",
                        "startLocation.lat",
                        "endLocation.lon");
    }

    @Test
    void namesBreaksThatShutEachOtherOut() {
        String fields = """
                , 'break': {'earliestStart': '12:00', 'latestStart': '12:15', 'minutes': 60},
                'otherBreaks': [{'earliestStart': '12:00', 'latestStart': '12:30', 'minutes': 30}]""";

        assertThat(faults(fields, "")).extracting(Fault::field).containsExactly("caregivers[0].otherBreaks");
    }

    private static List<Fault> faults(String caregiver, String visit) {
        String day = """
                {'date': '2027-01-11', 'timeZone': 'UTC', 'centre': {'id': 'west', 'location': {'lat': 49, 'lon': 8}},
                 'caregivers': [{'id': 'c1', 'shift': {'start': '08:00', 'end': '16:00'} %s}],
                 'visits': [{'id': 'v0', 'address': 'Street 1', 'minutes': 0},
                   {'id': 'v1', 'address': 'Street 1', 'minutes': 5},
                   {'id': 'v2', 'address': 'Street 1', 'minutes': 5,
                    'windows': [{'earliestStart': '09:00', 'latestStart': '10:00'}] %s},
                   {'id': 'v3', 'address': 'Street 1', 'minutes': 5, 'after': {'visit': 'v2'}}]}
                """.formatted(caregiver, visit);
        return catchThrowableOfType(
                        InvalidInputException.class,
                        () -> DayJson.read(day.replace('\'', '"').getBytes(StandardCharsets.UTF_8)))
                .faults();
    }
}
