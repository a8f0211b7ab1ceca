package org.homerounds.intake.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.intake.Monday.at;

import java.time.OffsetDateTime;
import java.util.List;
import org.homerounds.intake.Monday;
import org.homerounds.intake.facts.Report;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final Monday day = new Monday();

    private List<String> lines(OffsetDateTime now) {
        return Progress.of(day.state(), now).visits().stream()
                .map(line -> line.visit() + " " + line.state() + (line.alert() == null ? "" : " " + line.alert()))
                .toList();
    }

    @Test
    void aVisitWithNoWordIsOverdueAfterAQuarterOfAnHourAndCriticalOnesComeFirst() {
        day.publish(day.plan("ab", "cd"), "ana");
        assertThat(lines(at("08:25"))).noneMatch(line -> line.contains("overdue"));
        day.report("c2", "c", Report.Kind.DONE, "08:40");
        assertThat(lines(at("09:06")))
                .containsExactly("b planned overdue", "a planned overdue", "d planned overdue", "c done");
    }

    @Test
    void anOverrunMakesTheNextVisitLateOnlyOnceItPassesItsWindow() {
        day.publish(day.plan("ab"), "ana");
        day.report("c1", "a", Report.Kind.STARTED, "08:10");
        assertThat(lines(at("09:00"))).contains("b planned");
        assertThat(lines(at("09:01"))).startsWith("b planned will-be-late");
    }

    @Test
    void aDayThatWasNeverWorkedOnPhonesRaisesNoAlarmAfterwards() {
        day.publish(day.plan("ab", "cd"), "ana");
        assertThat(lines(at("23:00"))).containsOnly("a planned", "b planned", "c planned", "d planned");
    }

    @Test
    void aVisitWhoseReportIsTakenBackAfterReplanningIsNotAssumedMade() {
        day.publish(day.plan("ab", "cd"), "ana");
        day.report("c1", "a", Report.Kind.DONE, "08:40");
        day.publish(day.plan(day.request(null, "{}"), "ab", "cd"), "ana");
        day.report("c1", "a", Report.Kind.UNDO, null);
        assertThat(lines(at("08:45"))).startsWith("a planned uncovered").contains("c assumed");
    }

    @Test
    void whateverLeavesAPatientWithNobodyComingIsAnAlert() {
        day.publish(day.plan("a", "cd"), "ana");
        day.report("c1", "a", Report.Kind.NOT_MADE, "08:12");
        day.facts = day.facts.withAbsent("c2", null);
        day.edit(document -> Monday.visit(document, 2).put("id", "e"));
        assertThat(lines(at("08:13")))
                .containsExactly(
                        "b left-out uncovered",
                        "e unplanned uncovered",
                        "a not-made not-made",
                        "d planned uncovered",
                        "c cancelled");
    }
}
