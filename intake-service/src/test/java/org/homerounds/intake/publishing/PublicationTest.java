package org.homerounds.intake.publishing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.intake.Monday.at;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.Monday;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.junit.jupiter.api.Test;

class PublicationTest {
    private final Monday day = new Monday();
    private final FinishedPlan morning = day.publish(day.plan("ab", "cd"), "ana");

    private List<String> warnings(FinishedPlan plan, String account) {
        boolean carriesOn = day.published.id().equals(plan.summary().basedOn());
        return new Publication(day.state(), plan, carriesOn, account)
                .warnings(List.of()).stream()
                        .map(warning -> Stream.of(warning.kind(), warning.visit(), warning.caregiver(), warning.by())
                                .filter(Objects::nonNull)
                                .map(Object::toString)
                                .collect(Collectors.joining(" ")))
                        .toList();
    }

    @Test
    void anEarlierPlanIsRefusedForEveryFactThatItGoesAgainstAndConfirmingTakesThemBack() {
        String request = "{'now': '08:45', 'absent': ['c2'], 'pins': [{'visit': 'd', 'caregiver': 'c1'}]}";
        FinishedPlan noon = day.plan(day.request(morning, request), "abd", "c");
        assertThat(warnings(noon, "bo")).isEmpty();
        day.publish(noon, "bo");

        assertThat(warnings(morning, "ana"))
                .containsExactly("absence c2", "past c1", "past c2", "replaces bo", "pin d c1");
        day.publish(morning, "ana");
        assertThat(day.facts.absences()).isEmpty();
        assertThat(day.facts.pins()).isEmpty();
    }

    @Test
    void aPlannerMayChooseAmongTheirOwnSearchesButIsToldOfAnothers() {
        FinishedPlan other = day.plan("cb", "ad");
        assertThat(warnings(other, "ana")).isEmpty();
        assertThat(warnings(other, "bo")).containsExactly("replaces ana");
        assertThat(warnings(day.plan("ab", "cd"), "bo")).isEmpty();
    }

    @Test
    void twoReplanningsOfOnePlanDoNotReplaceEachOtherInSilenceEvenUnderOneAccount() {
        FinishedPlan second = day.plan(day.request(morning, "{'now': '06:00'}"), "ab", "dc");
        day.publish(day.plan(day.request(morning, "{'now': '06:00'}"), "abd", "c"), "ana");
        assertThat(warnings(second, "ana")).containsExactly("replaces ana");
    }

    @Test
    void onlyACriticalVisitThatIsLeftOutWarns() {
        assertThat(warnings(day.plan("", "cd"), "ana")).containsExactly("critical b");
    }

    @Test
    void aPlanThatIsBehindTheListNamesWhatItDoesNotKnow() {
        FinishedPlan stale = day.plan("ab", "dc");
        day.edit(document -> {
            Monday.visit(document, 0).put("notes", "A mended note needs no new plan");
            Monday.visit(document, 1).put("minutes", 50);
            Monday.visit(document, 2).put("id", "e");
            document.withArray("caregivers").remove(1);
        });
        assertThat(warnings(stale, "ana")).containsExactlyInAnyOrder("list b", "list c", "list e", "list c2");
    }

    @Test
    void reportsAndTheClockHoldAgainstAPlanMadeBeforeThem() {
        FinishedPlan swapped = day.plan("cb", "ad");
        day.report("c1", "a", Report.Kind.STARTED, null);
        day.clock = at("08:20").toInstant();
        assertThat(warnings(swapped, "ana")).containsExactly("report a c1", "past c2");
    }

    @Test
    void aPlanThatRestsOnAReportWhichIsTakenBackWarns() {
        day.report("c1", "a", Report.Kind.DONE, "08:40");
        FinishedPlan around = day.plan(day.request(morning, "{}"), "ab", "cd");
        day.report("c1", "a", Report.Kind.UNDO, null);
        assertThat(warnings(around, "ana")).containsExactly("report a c1");
    }

    @Test
    void aPlanThatCountsAsMadeWhatNobodyWasToldToMakeWarns() {
        assertThat(warnings(day.plan(day.request(morning, "{'now': '09:30'}"), "ad", "cb"), "ana"))
                .containsExactly("past c1", "past c2");
    }

    @Test
    void silenceFromSomeoneWhoReportsIsNotTakenAsMadeWithoutAWarning() {
        day.report("c1", "a", Report.Kind.DONE, "08:40");
        assertThat(warnings(day.plan(day.request(morning, "{'now': '09:30'}"), "ab", "cd"), "ana"))
                .containsExactly("unreported b c1");
    }
}
