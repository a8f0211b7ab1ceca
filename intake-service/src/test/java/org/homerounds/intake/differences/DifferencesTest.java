package org.homerounds.intake.differences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.homerounds.formats.json.DayJson;
import org.homerounds.intake.Monday;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.registers.Cause;
import org.homerounds.intake.registers.UsualDay;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.platform.problems.ProblemException;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    private final Monday day = new Monday();
    private final Map<String, Cause> off = new HashMap<>();
    private final Map<String, Cause> retired = new HashMap<>();
    private Day registers = day.list;
    private Day followed = day.list;

    private Differences differences() {
        return new Differences(day.state(), new UsualDay(registers, off, retired), followed);
    }

    private List<String> pending() {
        return differences().pending().stream()
                .map(each -> each.kind() + " " + each.id())
                .toList();
    }

    private void settle(boolean apply) {
        Set<String> keys = differences().pending().stream().map(Difference::key).collect(Collectors.toSet());
        Following following = differences().follow(apply ? keys : Set.of(), apply ? Set.of() : keys);
        day.list = DayJson.read(DayJson.write(following.list()));
        day.facts = following.facts();
        followed = following.followed();
        assertThat(pending()).isEmpty();
    }

    private void c2IsAbsent() {
        registers = Monday.edited(
                registers, document -> document.withArray("caregivers").remove(1));
        off.put("c2", Cause.ABSENT);
    }

    @Test
    void theDaysOwnEditsAreNoDifferenceAndOutlastApplyingOne() {
        day.edit(document -> {
            Monday.visit(document, 0).put("minutes", 55);
            Monday.visit(document, 2).put("id", "own");
        });
        assertThat(pending()).isEmpty();
        registers = Monday.edited(registers, document -> {
            Monday.visit(document, 0).put("address", "New Street 1").remove("access");
            Monday.visit(document, 3).put("id", "e");
        });
        assertThat(pending()).containsExactly("visit-removed d", "visit-added e", "visit-changed a");
        settle(true);
        assertThat(day.list.visits()).extracting(Visit::id).containsExactly("a", "b", "own", "e");
        assertThat(day.list.visits().get(0))
                .extracting(Visit::minutes, Visit::address, Visit::care)
                .containsExactly(55.0, "New Street 1", Care.NONE);
    }

    @Test
    void aFieldThatBothHaveChangedSaysSoAndStaysDeclinedUntilTheRegistersChangeAgain() {
        day.edit(document -> Monday.visit(document, 0).put("minutes", 55));
        registers =
                Monday.edited(registers, document -> Monday.visit(document, 0).put("minutes", 40));
        assertThat(differences().pending().get(0).fields()).singleElement().matches(Difference.Field::edited);
        settle(false);
        assertThat(day.list.visits().get(0).minutes()).isEqualTo(55);
        registers =
                Monday.edited(registers, document -> Monday.visit(document, 0).put("minutes", 20));
        assertThat(pending()).containsExactly("visit-changed a");
    }

    @Test
    void aCaregiverWhoLeavesAndComesBackIsStillRefused() {
        day.edit(document ->
                Monday.visit(document, 0).putArray("refusedCaregivers").add("c2"));
        Day whole = day.list;
        registers = whole;
        followed = whole;
        c2IsAbsent();
        assertThat(pending()).containsExactly("caregiver-removed c2");
        settle(true);
        assertThat(day.list.caregivers()).hasSize(1);

        registers = whole;
        off.clear();
        assertThat(pending()).containsExactly("caregiver-added c2");
        settle(true);
        assertThat(day.list).isEqualTo(whole);
    }

    @Test
    void onARunningDayACaregiverBecomesAbsentAndAMadeVisitStays() {
        day.publish(day.plan("ab", "cd"), "ana");
        day.report("c1", "a", Report.Kind.DONE, "08:40");
        followed = null;
        c2IsAbsent();
        retired.putAll(Map.of("pa", Cause.RETIRED, "pb", Cause.RETIRED));
        assertThat(pending()).containsExactly("caregiver-removed c2", "visit-removed b");
        settle(true);
        assertThat(day.list.caregivers()).hasSize(2);
        assertThat(day.facts.absenceOf("c2").orElseThrow().from()).isEqualTo(Monday.at("08:40"));
    }

    @Test
    void fillingAnImportedDayAgainGivesNoCareTwice() {
        day.edit(document -> Monday.visit(document, 0).put("id", "x"));
        day.publish(day.plan("xb", "cd"), "ana");
        day.report("c1", "x", Report.Kind.DONE, "08:40");
        assertThat(Following.wholly(day.state(), new UsualDay(registers, off, retired))
                        .list()
                        .visits())
                .extracting(Visit::id)
                .containsExactlyInAnyOrder("x", "b", "c", "d");
    }

    @Test
    void aStandingVisitThatIsRewrittenAfterItWasMadeIsNewCare() {
        day.publish(day.plan("ab", "cd"), "ana");
        day.report("c1", "b", Report.Kind.DONE, "09:20");
        registers = Monday.edited(
                registers,
                document -> Monday.visit(document, 1)
                        .putArray("windows")
                        .addObject()
                        .put("earliestStart", "18:00")
                        .put("latestStart", "19:00"));
        assertThat(Following.wholly(day.state(), new UsualDay(registers, off, retired))
                        .list()
                        .visits())
                .extracting(Visit::id)
                .contains("b", "b-new");
        assertThat(pending()).containsExactly("visit-added b-new");
        assertThat(differences().pending().get(0).fields())
                .extracting(Difference.Field::field)
                .containsExactly("windows", "minutes", "priority");
        settle(true);
    }

    @Test
    void fillingAgainGivesNoReportOfOnePatientToAnother() {
        day.edit(document -> Monday.visit(document, 0).put("patient", "px"));
        day.publish(day.plan("ab", "cd"), "ana");
        day.report("c1", "a", Report.Kind.NOT_MADE, "08:15");
        assertThat(Following.wholly(day.state(), new UsualDay(registers, off, retired))
                        .list()
                        .visits())
                .extracting(Visit::id)
                .containsExactly("a-new", "b", "c", "d");
    }

    @Test
    void careThatWasTypedIntoBothIsNotAddedTwice() {
        registers = Monday.edited(
                registers,
                document -> document.withArray("visits")
                        .add(Monday.visit(document, 2).deepCopy().put("id", "e").put("patient", "pe")));
        day.list =
                Monday.edited(registers, document -> Monday.visit(document, 4).put("id", "typed"));
        assertThat(pending()).isEmpty();
    }

    @Test
    void aKeyThatNoLongerStandsIsRefused() {
        assertThatThrownBy(() -> differences().follow(Set.of("gone"), Set.of())).isInstanceOf(ProblemException.class);
    }
}
