package org.homerounds.model.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.model.day.Break;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Centre;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Window;
import org.homerounds.model.plan.Basis;
import org.homerounds.model.plan.BrokenRule;
import org.homerounds.model.plan.BrokenRule.Rule;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.model.plan.Plans;
import org.homerounds.model.plan.Route;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.work.Schedule;
import org.homerounds.model.work.Schedule.Round;
import org.homerounds.model.work.Schedule.Slot;
import org.junit.jupiter.api.Test;

/** A search that ignores what it was to plan around is caught. */
class BasisVerifierTest {
    private static final LocalDate DATE = LocalDate.of(2027, 1, 11);
    private static final Function<Leg, LegLength> TEN_MINUTES =
            leg -> new LegLength(leg.from() == leg.to() ? 0 : 600, null);
    private static final Day DAY = new Day(
            DATE,
            ZoneId.of("Europe/Berlin"),
            new Centre("west", null, new Location(49, 8)),
            List.of(new Caregiver(
                    "c1",
                    null,
                    List.of(),
                    new Shift(DATE.atTime(8, 0), DATE.atTime(16, 0)),
                    new Break(new Window(DATE.atTime(9, 0), DATE.atTime(13, 0)), 30),
                    Vehicle.CAR,
                    null)),
            Stream.of("v1", "v2")
                    .map(id -> new Visit(id, null, null, "x", null, null, 30, List.of(), List.of(), null, 1000, 0))
                    .toList(),
            null);
    private static final Slot START = slot(StopKind.START, 0, "08:50", 0);
    private static final Slot FIRST = slot(StopKind.VISIT, 1, "09:00", 30);
    private static final Slot LUNCH = slot(StopKind.BREAK, 1, "09:30", 30);
    private static final Slot SECOND = slot(StopKind.VISIT, 2, "14:00", 30);
    private static final Slot END = slot(StopKind.END, 0, "14:40", 0);
    private static final List<Route> FORMER = List.of(new Route(
            "c1",
            plan(Basis.NONE, START, FIRST, LUNCH, SECOND, END).routes().get(0).stops(),
            3));
    private static final Basis AT_ELEVEN = new Basis(at("11:00"), List.of(), List.of(), FORMER);

    @Test
    void acceptsThePlanThatKeepsItsPast() {
        assertThat(broken(AT_ELEVEN, START, FIRST, LUNCH, SECOND, END)).isEmpty();
    }

    @Test
    void refusesAChangedPastAndAJourneyThatBeginsInIt() {
        assertThat(broken(AT_ELEVEN, START, FIRST, slot(StopKind.BREAK, 1, "09:31", 30), SECOND, END))
                .containsExactly(Rule.PAST);
        assertThat(broken(AT_ELEVEN, START, FIRST, LUNCH, slot(StopKind.VISIT, 2, "11:09", 30), END))
                .containsExactly(Rule.PAST);
    }

    @Test
    void refusesASecondLunch() {
        assertThat(broken(AT_ELEVEN, START, FIRST, LUNCH, slot(StopKind.BREAK, 1, "12:00", 30), SECOND, END))
                .containsExactly(Rule.BREAK);
    }

    @Test
    void refusesAVisitByTheAbsentOrAwayFromItsPin() {
        Basis absent = new Basis(at("11:00"), List.of("c1"), List.of(), FORMER);
        Basis pinned = new Basis(null, List.of(), List.of(new Pin("v2", "c1", at("13:00"))), List.of());

        assertThat(broken(absent, START, FIRST, LUNCH, SECOND, END)).containsExactly(Rule.ABSENT);
        assertThat(broken(pinned, START, FIRST, LUNCH, SECOND, END)).containsExactly(Rule.PIN);
    }

    private static List<Rule> broken(Basis basis, Slot... slots) {
        return PlanVerifier.brokenRules(DAY, basis, plan(basis, slots), TEN_MINUTES).stream()
                .map(BrokenRule::rule)
                .toList();
    }

    private static Plan plan(Basis basis, Slot... slots) {
        return Plans.assemble(
                DAY, basis, new Schedule(List.of(new Round(0, List.of(slots))), List.of()), "given", TEN_MINUTES);
    }

    private static Slot slot(StopKind kind, int place, String time, int minutes) {
        int start = DAY.timeline().second(at(time));
        return new Slot(kind, place, start, start + 60 * minutes);
    }

    private static OffsetDateTime at(String time) {
        return OffsetDateTime.parse(DATE + "T" + time + "+01:00");
    }
}
