package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.sheets.MadeUpDays.SETTING;
import static org.homerounds.sheets.MadeUpDays.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.junit.jupiter.api.Test;

class RowIdsTest {
    private static final String STAFF = "name,shift_start,shift_end\n";
    private static final String VISITS = "name,address,minutes,allowed_caregivers\n";
    private static final Day STORED = day(
            "id," + VISITS + "v1,Ann,Elm Row 1,20,\nv2,Bob,Elm Row 2,20,c2",
            "id," + STAFF + "c1,Eva,8:00,16:00\nc2,Max,8:00,16:00",
            Known.NOBODY);

    @Test
    void rowsKeepTheStoredIdsThoughTheyMove() {
        Day day = day(
                VISITS + "Bob,Elm Row 2,25,c2\nCem,Elm Row 3,20,Ida",
                STAFF + "max,9:00,16:00\nIda,8:00,16:00\nUte,8:00,16:00\nTom,8:00,16:00",
                new Known(STORED, Map.of("ida", "Ida", "max", "Max", "c1", "Ute"), Map.of()));

        assertThat(day.visits()).map(visit -> plain(visit.id())).containsExactly("v2", "new");
        assertThat(day.caregivers()).map(one -> plain(one.id())).containsExactly("c2", "ida", "new", "new");
        assertThat(day.visits()).map(Visit::allowedCaregivers).containsExactly(List.of("c2"), List.of("ida"));
    }

    @Test
    void aVisitBoundToSomeoneWhoLeftDoesNotPassToWhoeverHasTheirRow() {
        Draft staff = DaySheets.read(List.of(csv("staff.csv", STAFF + "Eva,8:00,16:00\nIda,8:00,16:00")), null);

        Verdict verdict = DaySheets.check(
                DaySheets.completed(staff, () -> STORED, "the stored day"),
                SETTING,
                new Known(STORED, Map.of(), Map.of()));

        assertThat(verdict.faults()).singleElement().asString().contains("no caregiver of this day has the id \"c2\"");
    }

    @Test
    void namesakesAreToldApartByTheirWorkOrNotAtAll() {
        Known known = new Known(
                day(VISITS, "id," + STAFF + "c1,Eva,6:00,14:00\nc2,Eva,14:00,22:00", Known.NOBODY), Map.of(), Map.of());

        assertThat(day(VISITS, STAFF + "Eva,14:00,22:00", known).caregivers())
                .map(Caregiver::id)
                .containsExactly("c2");
        assertThat(day(VISITS, STAFF + "Eva,9:00,17:00", known).caregivers())
                .map(one -> plain(one.id()))
                .containsExactly("new");
    }

    @Test
    void aCaregiverHasTheSameIdInEveryList() {
        assertThat(day(VISITS, STAFF + "Ida,8:00,16:00\nEva,6:00,14:00", Known.NOBODY)
                        .caregivers()
                        .get(1)
                        .id())
                .isEqualTo(day(VISITS, STAFF + "EVA,9:00,17:00", Known.NOBODY)
                        .caregivers()
                        .get(0)
                        .id());
    }

    @Test
    void aListWithNoIdsMayNameItsRowsByTheirPlaces() {
        Draft draft = DaySheets.read(
                List.of(
                        csv(
                                "a.csv",
                                "address,minutes,together_with,allowed_caregivers\nElm Row 1,20,,c2\nElm Row 1,20,v1,"),
                        csv("b.csv", STAFF + "Eva,8:00,16:00\nMax,8:00,16:00"),
                        csv("c.csv", "from,start,v1,v2\nstart,0,1,2\nv1,3,0,4\nv2,5,6,0")),
                null);

        Day day = MadeUpDays.day(draft, SETTING);

        assertThat(day.visits().get(1).ties().togetherWith())
                .isEqualTo(day.visits().get(0).id())
                .startsWith("v-");
        assertThat(day.visits().get(0).allowedCaregivers())
                .containsExactly(day.caregivers().get(1).id());
        assertThat(day.travel().seconds(2, 1)).isEqualTo(6);
    }

    @Test
    void aRowAddedToADraftInThePlaceOfAnotherGetsAnIdOfItsOwn() {
        List<Draft.Table> tables = new ArrayList<>(DaySheets.draftOf(STORED).tables());
        Draft.Table visits = tables.get(0);
        Draft.Row added = new Draft.Row(3, List.of("", "", "Cem", "Elm Row 3", "", "", "", "20"));
        tables.set(
                0,
                new Draft.Table(
                        visits.kind(),
                        visits.sheet(),
                        visits.columns(),
                        List.of(visits.rows().get(0), added)));

        Day day = DaySheets.check(new Draft(tables, List.of()), SETTING, new Known(STORED, Map.of(), Map.of()))
                .day();

        assertThat(day.visits()).map(visit -> plain(visit.id())).containsExactly("v1", "new");
    }

    private static String plain(String id) {
        return id.matches("[vc]-[a-z0-9]{8}") ? "new" : id;
    }

    private static Day day(String visits, String staff, Known known) {
        Verdict verdict = DaySheets.check(
                DaySheets.read(List.of(csv("a.csv", visits), csv("b.csv", staff)), null), SETTING, known);
        assertThat(verdict.faults()).isEmpty();
        return verdict.day();
    }
}
