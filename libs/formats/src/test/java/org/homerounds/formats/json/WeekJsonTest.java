package org.homerounds.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Preset;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Weight;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.week.Week;
import org.homerounds.model.week.WeekPlaces;
import org.homerounds.model.week.WeekWorkload;
import org.junit.jupiter.api.Test;

class WeekJsonTest {
    private static final String WEEK = """
            {"timeZone": "Europe/Berlin", "centre": {"id": "west", "location": {"lat": 49, "lon": 8}},
             "weights": {"lateMinute": 5},
             "days": [
              {"date": "2028-02-28", "caregivers": [{"id": "ana", "shift": {"start": "07:00", "end": "15:00"}}],
               "visits": [{"id": "wash", "location": {"lat": 49.1, "lon": 8}, "minutes": 20}]},
              {"date": "2028-02-29", "preset": "least-travel", "visits": [],
               "caregivers": [{"id": "bo", "shift": {"start": "07:00", "end": "15:00"}}]},
              {"date": "2028-03-01", "caregivers": [], "visits": []}],
             "movableVisits": [
              {"id": "shower", "location": {"lat": 49.1, "lon": 8}, "minutes": 30, "times": 2, "minDaysApart": 2,
               "windows": [{"earliestStart": "09:00", "latestStart": "12:00"}], "allowedCaregivers": ["bo"],
               "usual": {"start": "10:00"}},
              {"id": "wash", "location": {"lat": 49.2, "lon": 8}, "minutes": 20, "usualDates": ["2028-03-01"],
               "patterns": [["2028-02-29"], ["2028-03-01"]]}],
             "contracts": [{"caregiver": "ana", "maxWeeklyWorkMinutes": 600, "minRestHours": 11,
               "otherWork": [{"start": "2028-02-27T14:00", "end": "2028-02-27T22:00", "breakMinutes": 30}]}]}
            """;

    private static Week read(String json) {
        return WeekJson.read(json.getBytes(StandardCharsets.UTF_8));
    }

    /** With each text in turn replaced by the one after it. */
    private static List<String> faults(String... edits) {
        String json = WEEK;
        for (int i = 0; i < edits.length; i += 2) {
            assertThat(json).contains(edits[i]);
            json = json.replace(edits[i], edits[i + 1]);
        }
        String edited = json;
        return catchThrowableOfType(InvalidInputException.class, () -> read(edited)).faults().stream()
                .map(Fault::toString)
                .toList();
    }

    @Test
    void aWeekIsReadBackAsItWasWritten() {
        Week week = read(WEEK);

        assertThat(WeekJson.read(WeekJson.write(week))).isEqualTo(week);
    }

    @Test
    void daysAreEverydayWithTheWeeksWeightsUnlessTheyNameAPreset() {
        List<Day> days = read(WEEK).days();

        assertThat(days.stream().map(Day::preset))
                .containsExactly(Preset.EVERYDAY, Preset.LEAST_TRAVEL, Preset.EVERYDAY);
        assertThat(days.stream().map(day -> day.weights().of(Weight.LATE_MINUTE)))
                .containsExactly(5.0, 2.0, 5.0);
    }

    @Test
    void aMovableVisitHasEachDaysDateAndNamesOnlyThoseWhoWorkThen() {
        Week week = read(WEEK);
        Visit onLeapDay = week.withCandidates(week.days().get(1)).visits().get(0);

        assertThat(onLeapDay.windows().get(0).earliestStart()).isEqualTo("2028-02-29T09:00");
        assertThat(onLeapDay.wishes().usual().start()).isEqualTo("2028-02-29T10:00");
        assertThat(onLeapDay.allowedCaregivers()).containsExactly("bo");
        assertThat(week.withCandidates(week.days().get(0)).visits().get(1).allowedCaregivers())
                .isEmpty();
        assertThat(week.movableVisits().get(0).choices(week.dates()))
                .containsExactly(List.of(LocalDate.of(2028, 2, 28), LocalDate.of(2028, 3, 1)));
    }

    @Test
    void eachHomeIsMeasuredOnce() {
        assertThat(new WeekPlaces(read(WEEK)).sites().visits())
                .containsExactly(new Location(49.1, 8), new Location(49.2, 8));
    }

    @Test
    void aWorkloadHoldsNoIdAndSurvivesJson() {
        WeekWorkload workload = WeekWorkload.of(read(WEEK));
        byte[] json = Json.write(workload);

        assertThat(new String(json, StandardCharsets.UTF_8)).doesNotContain("ana", "wash", "shower", "49.1", "2028");
        assertThat(Json.read(json, WeekWorkload.class)).isEqualTo(workload);
    }

    @Test
    void everyFaultIsListedOnceUnderItsOwnField() {
        assertThat(faults(
                        "\"lat\": 49, ", "\"lat\": 99, ",
                        "\"times\": 2", "\"times\": 3",
                        "\"minutes\": 30", "\"minutes\": -1",
                        "[\"bo\"]", "[\"cy\"]",
                        "\"caregiver\": \"ana\"", "\"caregiver\": \"nobody\"",
                        "\"usualDates\"", "\"dtaes\"",
                        "[\"2028-02-29\"], ", "[\"2028-03-05\"], "))
                .containsExactlyInAnyOrder(
                        "centre.location.lat: is 99 but must be from -90 to 90",
                        "movableVisits[0].times: is 3, but its 3 dates do not hold so many at least 2 days apart",
                        "movableVisits[0].minutes: is -1 but must be from 0 to 1440",
                        "movableVisits[0].allowedCaregivers[0]: no caregiver of this week has the id \"cy\"",
                        "movableVisits[1].dtaes: unknown field; did you mean \"dates\"?",
                        "movableVisits[1].patterns[0][0]: is 2028-03-05, which is no day of this week",
                        "contracts[0].caregiver: no caregiver of this week has the id \"nobody\"");
    }

    @Test
    void daysMustBeInOrderAndWithinAFortnight() {
        assertThat(faults("\"date\": \"2028-02-29\"", "\"date\": \"2028-02-28\""))
                .containsExactly(
                        "days[1].date: is 2028-02-28 but must come after 2028-02-28; give each date once, in order");
        assertThat(faults("\"date\": \"2028-03-01\"", "\"date\": \"2028-03-13\""))
                .containsExactly("days[2].date: is 2028-03-13, but a week spans at most 14 days from 2028-02-28");
    }

    @Test
    void anUnreadableValueCausesNoFurtherFaults() {
        assertThat(faults("\"09:00\"", "\"nine\""))
                .singleElement()
                .asString()
                .startsWith("movableVisits[0].windows[0]");
        assertThat(faults("\"date\": \"2028-02-28\"", "\"date\": \"Monday\""))
                .singleElement()
                .asString()
                .startsWith("days[0].date");
    }

    @Test
    void anIdCannotFallTwiceOnOneDate() {
        assertThat(faults("[[\"2028-02-29\"]", "[[\"2028-02-28\"]"))
                .containsExactly("movableVisits[1].id: duplicate id \"wash\": days[0].visits[0] has it too");
    }

    @Test
    void visitsThatStartTogetherNeedTheSameChoiceOfDates() {
        assertThat(faults("\"times\": 2", "\"togetherWith\": \"wash\", \"times\": 2"))
                .containsExactly(
                        "movableVisits[0].togetherWith: names movableVisits[1], which has another choice of dates;"
                                + " give both the same");
        assertThat(faults("\"minutes\": 20}", "\"minutes\": 20, \"togetherWith\": \"shower\"}"))
                .containsExactly("days[0].visits[0].togetherWith: names the movable visit \"shower\";"
                        + " make both movable, or both fixed");
    }

    @Test
    void anEmptyListOfDatesIsNotTakenForAny() {
        assertThat(faults("\"times\": 2", "\"dates\": [], \"times\": 2"))
                .singleElement()
                .asString()
                .startsWith("movableVisits[0].dates: is empty");
    }
}
