package org.homerounds.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.plan.Familiarity;
import org.homerounds.model.travel.TravelMode;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DayJsonTest {
    private static final String DAY = """
            {"date": "2027-01-11", "timeZone": "Europe/Berlin",
             "centre": {"id": "west", "name": "West", "location": {"lat": 49.4, "lon": 8.6}, "parkingMinutes": 2},
             "caregivers": [
              {"id": "c1", "name": "İıŞğ", "skills": ["wound"], "shift": {"start": "09:00", "end": "18:00"},
               "break": {"earliestStart": "11:00", "latestStart": "13:00", "minutes": 60}},
              {"id": "c2", "shift": {"start": "22:00", "end": "06:00"}, "vehicle": {"mode": "bicycle", "capacity": 4},
               "maxVisits": 3}],
             "visits": [
              {"id": "v1", "location": {"lat": 49.3, "lon": 8.7}, "minutes": 7.5, "skills": ["wound"], "load": 2,
               "windows": [{"earliestStart": "12:00", "latestStart": "14:00"}], "allowedCaregivers": ["c1"]},
              {"id": "v2", "address": "Mill Lane 4", "minutes": 15, "penalty": 50,
               "service": "Insulin", "notes": "8 units", "access": "Key safe 4711", "phone": "+49 6221 000",
               "windows": [{"earliestStart": "23:00", "latestStart": "2027-01-12T02:00"}]}],
             "travel": {"seconds": [[0, 1, 2], [3, 0, 4], [5, 6, 0]]}}
            """;

    @Test
    void readsEveryField() {
        Day day = DayJson.read(bytes(DAY));

        assertThat(day.centre()).isEqualTo(new Centre("west", "West", new Location(49.4, 8.6), 1, 2));
        assertThat(day.caregivers().get(1).vehicle()).isEqualTo(new Vehicle(TravelMode.BICYCLE, 4));
        assertThat(day.caregivers().get(1).shift().actualEnd()).isEqualTo("2027-01-12T06:00");
        assertThat(day.visits().get(0).penalty()).isEqualTo(1000);
        assertThat(day.visits().get(1).windows().get(0).latestStart()).isEqualTo("2027-01-12T02:00");
        assertThat(day.travel().seconds(1, 2)).isEqualTo(4);
    }

    @Test
    void keepsTheCareThroughEveryChangeAndNeverPrintsIt() {
        Day day = DayJson.read(bytes(DAY));
        Day changed = Familiarity.NONE
                .applyTo(day.movedTo(day.date().plusDays(1)).withLocations(Map.of(1, new Location(49, 8))))
                .withoutVisits(Set.of(0));

        assertThat(changed.visits().get(0).care())
                .isEqualTo(new Care("Insulin", "8 units", "Key safe 4711", "+49 6221 000"));
        assertThat(changed.toString()).doesNotContain("4711");
    }

    @ParameterizedTest
    @CsvSource({"Insulin,service,200", "8 units,notes,2000", "Key safe 4711,access,500", "+49 6221 000,phone,40"})
    void limitsTheLengthOfTheCare(String value, String field, int most) {
        DayJson.read(bytes(DAY.replace(value, "x".repeat(most))));
        byte[] longer = bytes(DAY.replace(value, "x".repeat(most + 1)));

        assertThat(catchThrowableOfType(InvalidInputException.class, () -> DayJson.read(longer))
                        .faults())
                .containsExactly(
                        new Fault("visits[1]." + field, "is " + (most + 1) + " characters long; the most is " + most));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4711", "A4711", "04711", "4711#", "[4711]", "\"4711\\u0007\""})
    void quotesNoDoorCodeInAFault(String access) {
        byte[] faulty = bytes(DAY.replace("\"Key safe 4711\"", access));

        assertThat(catchThrowableOfType(InvalidInputException.class, () -> DayJson.read(faulty))
                        .faults())
                .singleElement()
                .asString()
                .doesNotContain("4711");
    }

    @Test
    void writesWhatItRead() {
        byte[] written = DayJson.write(DayJson.read(bytes(DAY)));

        assertThat(Json.read(written, JsonNode.class)).isEqualTo(Json.read(bytes(DAY), JsonNode.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsUnicodeWithAByteOrderMark(String charset) {
        assertThat(DayJson.read(("\uFEFF" + DAY).getBytes(Charset.forName(charset))))
                .isEqualTo(DayJson.read(bytes(DAY)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "penalty"           | "penalti"         | visits[1].penalti                 | did you mean "penalty"?
            "id": "v2"          | "id": "v1"        | visits[1].id                      | visits[0] has it too
            "id": "v2"          | "id": "end"       | visits[1].id                      | names the centre
            "id": "v2"          | "id": 2           | visits[1].id                      | must be text
            "14:00"             | "11:59"           | visits[0].windows[0].latestStart  | before it starts
            "14:00"             | "2 pm"            | visits[0].windows[0].latestStart  | must be a local time
            2027-01-12T02:00    | 2072-01-12T02:00  | visits[1].windows[0].latestStart  | more than a day
            "18:00"             | "11:30"           | caregivers[0].break               | cannot fit the shift
            "09:00"             | "nine"            | caregivers[0].shift.start         | must be a local time
            49.3                | 94.3              | visits[0].location.lat            | from -90 to 90
            ["c1"]              | ["c9"]            | visits[0].allowedCaregivers[0]    | "c9"
            "minutes": 15       | "minutes": -1     | visits[1].minutes                 | from 0 to 1440
            "minutes": 15       | "minutes": 1e999  | visits[1].minutes                 | from 0 to 1440
            "minutes": 15,      | ``                | visits[1].minutes                 | is missing
            Mill Lane 4         | ``                | visits[1].location                | or an address
            Mill Lane 4         | a\\u0000b          | visits[1].address                 | control character
            bicycle             | horse             | caregivers[1].vehicle.mode        | car, bicycle, foot
            Europe/Berlin       | +01:00            | timeZone                          | Europe/Berlin
            2027-01-11          | 11.01.2027        | date                              | must be a date
            [5, 6, 0]           | [5, 6]            | travel.seconds                    | row 2 has 2
            [5, 6, 0]           | [5, -6, 0]        | travel.seconds[2][1]              | from 0 to
            [5, 6, 0]           | [5, 6.5, 0]       | travel.seconds[2][1]              | whole number
            [5, 6, 0]           | [5, 6, 1]         | travel.seconds[2][2]              | must be 0
            [[0, 1, 2], [3, 0, 4], [5, 6, 0]] | [[0]] | travel.seconds                  | needs 3
            "load": 2,          | "load": 2,,       | ``                                | Broken JSON at line 9
            "load": 2,          | "load": 2, "load": 3, | ``                            | Duplicate field 'load'
            ]]}}                | ]]}               | ``                                | stops before
            ]]}}                | ]]}} {}           | ``                                | more follows
            """)
    void namesOneFaultForOneMistake(String right, String wrong, String field, String message) {
        assertThat(faults(DAY.replace(right, wrong))).singleElement().satisfies(fault -> {
            assertThat(fault.field()).isEqualTo(field);
            assertThat(fault.message()).contains(message);
        });
    }

    @Test
    void listsFaultsOfFormAndMeaningTogether() {
        String day = DAY.replace("\"penalty\"", "\"cost\"")
                .replace("\"v2\"", "\"v1\"")
                .replace("\"14:00\"", "\"11:00\", \"note\": 1")
                .replace("8.7", "\"east\"")
                .replace("[\"c1\"]", "[\"c9\"]");

        assertThat(faults(day))
                .extracting(Fault::field)
                .containsExactlyInAnyOrder(
                        "visits[1].cost",
                        "visits[1].id",
                        "visits[0].windows[0].note",
                        "visits[0].windows[0].latestStart",
                        "visits[0].location.lon",
                        "visits[0].allowedCaregivers[0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "[]", "null"})
    void refusesWhatIsNoDayAtAll(String text) {
        assertThat(faults(text)).singleElement().extracting(Fault::field).isEqualTo("");
    }

    @Test
    void saysThatATimeWhichTheClocksSkipDoesNotExist() {
        String day = """
                {"date": "2026-03-29", "timeZone": "Europe/Berlin", "centre": {"id": "west", "location": {"lat": 49.4, "lon": 8.7}},
                 "caregivers": [{"id": "c1", "shift": {"start": "02:45", "end": "03:30"}}],
                 "visits": [{"id": "v1", "location": {"lat": 49.4, "lon": 8.7}, "minutes": 5,
                             "windows": [{"earliestStart": "02:20", "latestStart": "03:10"}]}]}
                """;

        assertThat(faults(day)).hasSize(2).allMatch(fault -> fault.message().contains("does not exist"));
    }

    @Test
    void refusesDeepNestingAsPastALimit() {
        assertThat(faults("{\"a\": " + "[".repeat(22) + "]".repeat(22) + "}"))
                .singleElement()
                .extracting(Fault::field)
                .isEqualTo("document");
    }

    private static List<Fault> faults(String day) {
        return catchThrowableOfType(InvalidInputException.class, () -> DayJson.read(bytes(day)))
                .faults();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
