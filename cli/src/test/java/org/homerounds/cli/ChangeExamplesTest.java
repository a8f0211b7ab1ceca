package org.homerounds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import org.homerounds.formats.json.PlanJson;
import org.homerounds.model.change.Change.Booking;
import org.homerounds.model.change.Changes;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.plan.Remedy;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs examples/changes as the docs do. */
class ChangeExamplesTest {
    private static final String QUICK = " --iterations 2000";

    @TempDir
    Path folder;

    private Plan morning;

    @BeforeEach
    void planTheMorning() throws IOException {
        for (String name : List.of("morning.json", "noon.json", "hand-made.csv")) {
            Files.copy(Path.of("../examples/changes", name), folder.resolve(name));
        }
        Run.ok(folder, "plan ./morning.json --pin v1=c1 --pin v2=c2 --pin v6=c2 --out ./first.json" + QUICK);
        morning = read("first.json");
    }

    @Test
    void anIllCaregiversAfternoonGoesToTheOtherWhoHasHadLunch() throws IOException {
        String said = Run.ok(
                folder, "plan ./noon.json --based-on ./first.json --now 11:20 --absent c2 --out ./second.json" + QUICK);

        Plan noon = read("second.json");
        assertThat(said).contains("cancelled v7: c1 at", "added urgent: nobody -> c1", "handed-over v6: c2 at");
        assertThat(noon.unvisited()).isEmpty();
        assertThat(noon.pins()).isEmpty();
        for (int c = 0; c < 2; c++) {
            Route route = noon.routes().get(c);
            assertThat(route.visits())
                    .startsWith(
                            morning.routes().get(c).visits().get(0),
                            morning.routes().get(c).visits().get(1));
            assertThat(route.kept())
                    .filteredOn(stop -> stop.kind() == StopKind.BREAK)
                    .hasSize(1);
            assertThat(route.ahead()).noneMatch(stop -> stop.kind() == StopKind.BREAK);
        }
        assertThat(noon.routes().get(1).visits()).hasSize(2);
    }

    @Test
    void aMissedVisitIsLeftOutWithTheChangeThatWouldFitItIn() throws IOException {
        Run.ok(
                folder,
                "plan ./morning.json --based-on ./first.json --now 11:20 --missed v4 --out ./second.json" + QUICK);

        assertThat(read("second.json").unvisited()).singleElement().satisfies(left -> {
            assertThat(left.visit()).isEqualTo("v4");
            assertThat(left.remedy().change()).isEqualTo(Remedy.Change.CLOSE_WINDOW_LATER);
        });
    }

    @Test
    void reportedVisitsKeepTheirRealTimesFromPlanToPlan() throws IOException {
        Run.ok(
                folder,
                "plan ./morning.json --based-on ./first.json --now 09:30 --done v1=c2@08:05-08:50 --started v2=c2@09:25 --out ./second.json"
                        + QUICK);
        Run.ok(folder, "plan ./morning.json --based-on ./second.json --now 09:35 --out ./third.json" + QUICK);

        Plan plan = read("third.json");
        assertThat(Changes.bookings(plan))
                .containsEntry("v1", new Booking("c2", OffsetDateTime.parse("2027-01-11T08:05+01:00")))
                .containsEntry("v2", new Booking("c2", OffsetDateTime.parse("2027-01-11T09:25+01:00")));
        assertThat(plan.routes().get(1).reported()).containsExactly("v1", "v2");
    }

    @Test
    void aPinOutweighsTravelAndOneOfTwoThatCollideIsLeftOutAsPinned() throws IOException {
        Run.ok(
                folder,
                "plan ./morning.json --pin v5=c2@14:10 --pin v6=c2@14:15 --pin v7=c2@15:55 --out ./second.json"
                        + QUICK);

        Plan plan = read("second.json");
        assertThat(Changes.bookings(plan))
                .containsEntry("v7", new Booking("c2", OffsetDateTime.parse("2027-01-11T15:55+01:00")));
        assertThat(plan.unvisited()).extracting(Unvisited::reason).containsExactly(Reason.PINNED);
    }

    @Test
    void aHandMadePlanIsTimedCheckedAndCompared() throws IOException {
        String said = Run.ok(
                folder, "compare ./morning.json --hand-made ./hand-made.csv --with ./first.json --out ./theirs.json");

        assertThat(said).contains("Broken: c2 starts v2 outside its windows", "added v7", "handed-over v6: c1 at");
        assertThat(read("theirs.json").unvisited())
                .extracting(Unvisited::reason)
                .containsExactly(Reason.BY_HAND);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "csv --language tr", "xlsx --language tr"})
    void anExportedPlanComesBackAsTheSameRounds(String form) throws IOException {
        Run.ok(folder, "plan ./morning.json --pin v1=c1 --pin v2=c2 --pin v6=c2" + QUICK + " --out ./export." + form);

        Run.ok(
                folder,
                "compare ./morning.json --with ./first.json --out ./back.json --hand-made ./export."
                        + form.split(" ")[0]);

        Plan back = read("back.json");
        assertThat(back.brokenRules()).isEmpty();
        assertThat(back.totals().costSeconds()).isEqualTo(morning.totals().costSeconds());
        assertThat(Changes.bookings(back).keySet())
                .containsExactlyElementsOf(Changes.bookings(morning).keySet());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--now noon|--now has \"noon\"",
                "--now 2027-03-01T10:00|--now: is more than a day",
                "--absent c9|--absent: no caregiver of this day has the id \"c9\"",
                "--missed v1|--missed: needs an earlier plan",
                "--pin v5=c1@09:00|outside its windows",
                "--done v1=c9|--done: no caregiver of this day has the id \"c9\"",
                "--started v0=c1|--started: no visit of this day has the id \"v0\"",
                "--done v1=c1@09:30-09:00|needs a start and then an end",
                "--based-on ./noon.json|cannot be read as a plan",
                "--based-on ./first.json --now 11:20 --pin v1=c2|\"v1\" is done or under way, by \"c1\""
            })
    void refusesWhatCannotHoldByItsOption(String options, String expected) {
        assertThat(Run.refused(folder, "plan ./morning.json --out ./no.json " + options))
                .contains(expected);
        assertThat(folder.resolve("no.json")).doesNotExist();
    }

    @Test
    void refusesToForgetTheVisitsOfACaregiverWhoWasTakenOffTheList() throws IOException {
        Files.writeString(
                folder.resolve("noon.json"),
                Files.readString(folder.resolve("noon.json")).replace("\"c2\"", "\"c3\""));

        assertThat(Run.refused(folder, "plan ./noon.json --based-on ./first.json --now 11:20 --out ./no.json"))
                .contains("\"c2\" has made visits");
    }

    private Plan read(String name) throws IOException {
        return PlanJson.read(Files.readAllBytes(folder.resolve(name)));
    }
}
