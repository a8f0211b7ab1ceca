package org.homerounds.intake.rounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.intake.Monday.at;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.homerounds.intake.Monday;
import org.homerounds.intake.facts.FinishedPlan;
import org.homerounds.intake.facts.Report;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.Stop;
import org.homerounds.model.plan.StopKind;
import org.junit.jupiter.api.Test;

class CaregiversViewTest {
    private final Monday day = new Monday();

    private Round round(String caregiver) {
        return CaregiversView.of(day.state(), caregiver).orElseThrow().round(List.of());
    }

    @Test
    void aDoorCodeIsToldOnTheDayAloneAndOnlyToWhoeverHasTheVisit() {
        day.publish(day.plan("ab", "cd"), "ana");
        for (OffsetDateTime otherDay :
                List.of(at("23:59").minusDays(1), at("00:00").plusDays(1))) {
            day.clock = otherDay.toInstant();
            assertThat(round("c1").day().toString()).doesNotContain("4711");
            assertThat(round("c1").accessWithheld()).isTrue();
        }
        day.clock = at("06:00").toInstant();
        assertThat(round("c1").day().toString()).contains("4711").doesNotContain("0815", "penalty", "Omar");
    }

    @Test
    void aMendedDoorCodeNeedsNoNewPlanAndACancelledVisitsIsNotTold() {
        day.clock = at("06:00").toInstant();
        day.publish(day.plan("ad"), "ana");
        day.edit(document -> {
            Monday.visit(document, 0).put("access", "Key safe 2027");
            document.withArray("visits").remove(3);
        });
        assertThat(round("c1").day().findValuesAsText("access")).containsExactly("Key safe 2027");
    }

    @Test
    void aBreakAtAnothersDoorTellsNothingOfTheWayIn() {
        day.clock = at("06:00").toInstant();
        FinishedPlan plan = day.plan("a");
        List<Stop> stops = new ArrayList<>(plan.plan().routes().get(0).stops());
        stops.add(2, new Stop(StopKind.BREAK, "d", 0, 0, at("08:40"), 0, at("08:40"), at("08:45")));
        day.publish(
                new FinishedPlan(
                        plan.summary(),
                        plan.day(),
                        new Plan("given", List.of(new Route("c1", stops)), List.of(), null),
                        Set.of()),
                "ana");
        assertThat(round("c1").day().findValuesAsText("access")).containsExactly("Key safe 4711");
    }

    @Test
    void someoneWhoBecomesAbsentHasNothingAheadEvenBeforeTheDayIsReplanned() {
        day.clock = at("08:45").toInstant();
        day.publish(day.plan("ab", "cd"), "ana");
        day.facts = day.facts.withAbsent("c2", at("08:45"));
        assertThat(round("c2").route().visits()).extracting(Stop::place).containsExactly("c");
        assertThat(round("c2").absent()).isTrue();
        assertThat(round("c2").day().toString()).doesNotContain("Dora", "0815");
    }

    @Test
    void namesThePartnerAndTellsOfAVisitThatAnotherHasMadeButNotOfOneThatTheyMissed() {
        day.edit(document -> Monday.visit(document, 2).put("togetherWith", "a"));
        day.publish(day.plan("ab", "cd"), "ana");
        day.report("c2", "b", Report.Kind.DONE, "08:05");
        day.report("c2", "a", Report.Kind.NOT_MADE, "08:06");
        assertThat(round("c1").partners()).isEqualTo(Map.of("a", List.of("Omar")));
        assertThat(round("c1").reports()).containsOnlyKeys("b");
        assertThat(round("c1").reports().get("b").byOther()).isTrue();
    }
}
