package org.homerounds.intake.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.homerounds.intake.Monday.at;

import java.util.List;
import java.util.Set;
import org.homerounds.intake.Monday;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;

class StartingPointTest {
    private final Monday day = new Monday();
    private final FinishedPlan morning = day.publish(day.plan("ab", "cd"), "ana");

    private FinishedPlan loseC2() {
        String request = "{'now': '08:45', 'absent': ['c2'], 'pins': [{'visit': 'd', 'caregiver': 'c1'}]}";
        return day.publish(day.plan(day.request(morning, request), "abd", "c"), "ana");
    }

    private static List<String> kept(StartingPoint start, String caregiver) {
        return start.basis().keptOf(caregiver).stream()
                .filter(stop -> stop.kind() == StopKind.VISIT)
                .map(Stop::place)
                .toList();
    }

    @Test
    void aDayOfWhichNothingHasHappenedIsPlannedAfresh() {
        assertThat(day.request(null, "{}")).isEqualTo(new StartingPoint(Basis.NONE, null, Set.of()));
    }

    @Test
    void everyLaterPlanStartsFromThePublishedAbsencesPinsAndPast() {
        FinishedPlan noon = loseC2();
        for (StartingPoint start : List.of(
                day.request(null, "{}"),
                day.request(null, "{'absent': [], 'pins': []}"),
                day.request(morning, "{'absent': []}"))) {
            assertThat(start.basis().absent()).containsExactly("c2");
            assertThat(start.basis().pins()).containsExactly(new Pin("d", "c1", null));
            assertThat(start.basis().now()).isEqualTo(at("08:45"));
            assertThat(kept(start, "c2")).containsExactly("c");
            assertThat(start.follows()).isSameAs(noon);
        }
    }

    @Test
    void aFactIsTakenBackByNameOrByAPlanThatKnewIt() {
        FinishedPlan noon = loseC2();
        StartingPoint byName = day.request(null, "{'back': ['c2'], 'unpin': ['d']}");
        assertThat(day.request(noon, "{'absent': [], 'pins': []}")).isEqualTo(byName);
        assertThat(byName.basis().absent()).isEmpty();
        assertThat(byName.basis().pins()).isEmpty();
        assertThat(day.request(null, "{}").basis().absent())
                .as("until it is published")
                .containsExactly("c2");

        day.publish(day.plan(byName, "ab", "cd"), "ana");
        assertThat(day.facts.absences()).isEmpty();
        assertThat(day.facts.pins()).isEmpty();
    }

    @Test
    void planningAfreshTakesThePastBackButNoReportAndNoAbsence() {
        loseC2();
        day.report("c1", "a", Report.Kind.DONE, "08:40");
        StartingPoint start = day.request(null, "{'afresh': true}");
        assertThat(start.basis().now()).isNull();
        assertThat(start.basis().absent()).containsExactly("c2");
        assertThat(kept(start, "c1")).containsExactly("a");
        assertThat(kept(start, "c2")).isEmpty();
    }

    @Test
    void aDraftThatNobodyWasToldOfGivesWayOnceItsPastIsAnother() {
        FinishedPlan draft = day.plan(day.request(morning, "{}"), "ad", "cb");
        assertThat(day.request(draft, "{'now': '08:30'}").follows()).isSameAs(draft);
        StartingPoint later = day.request(draft, "{'now': '09:00'}");
        assertThat(later.follows()).isSameAs(morning);
        assertThat(kept(later, "c1")).containsExactly("a", "b");
    }

    @Test
    void anAbsenceOutlastsItsCaregiverLeavingTheList() {
        day.publish(day.plan(day.request(null, "{'absent': ['c2']}"), "abcd"), "ana");
        Day whole = day.list;
        day.edit(document -> document.withArray("caregivers").remove(1));
        day.publish(day.plan(day.request(null, "{}"), "abcd"), "ana");
        day.list = whole;
        assertThat(day.request(null, "{}").basis().absent()).containsExactly("c2");
    }

    @Test
    void theClockIsThePresentWhileThePublishedPlanIsUnderWay() {
        day.clock = at("08:20").toInstant();
        assertThat(day.request(null, "{}").basis().now()).isEqualTo(at("08:20"));
        assertThat(day.request(morning, "{}").basis().now()).isNull();
    }

    @Test
    void theLastReportIsThePresentOnAnyOtherDate() {
        day.report("c1", "a", Report.Kind.DONE, "08:35");
        assertThat(day.request(null, "{}").basis().now()).isEqualTo(at("08:35"));
    }

    @Test
    void theVisitsOfSomeoneWhoWasAbsentAllAlongAreNotMadeByTheClock() {
        day.facts = day.facts.withAbsent("c2", null);
        StartingPoint start = day.request(null, "{'now': '09:00'}");
        assertThat(kept(start, "c1")).containsExactly("a", "b");
        assertThat(kept(start, "c2")).isEmpty();
    }

    @Test
    void anIdThatWentToOtherCareInheritsNoPast() {
        day.edit(document -> Monday.visit(document, 0).put("patient", "somebody-else"));
        assertThat(kept(day.request(null, "{'now': '09:00'}"), "c1")).containsExactly("b");
    }

    @Test
    void aPinThatCanNoLongerHoldDoesNotStopPlanningButAStatedOneDoes() {
        String pin = "{'pins': [{'visit': 'b', 'caregiver': 'c1', 'start': '08:50'}]}";
        day.publish(day.plan(day.request(null, pin), "ab", "cd"), "ana");
        day.edit(document ->
                Monday.visit(document, 1).putArray("refusedCaregivers").add("c1"));
        assertThat(day.request(null, "{}").basis().pins()).isEmpty();
        assertThatThrownBy(() -> day.request(null, pin)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aVisitThatIsTriedAgainIsNotMissedASecondTime() {
        day.report("c1", "a", Report.Kind.NOT_MADE, "08:15");
        StartingPoint again = day.request(null, "{'now': '08:16'}");
        assertThat(kept(again, "c1")).isEmpty();
        day.publish(day.plan(again, "cba", "d"), "ana");
        assertThat(day.state().states()).isEmpty();
    }
}
