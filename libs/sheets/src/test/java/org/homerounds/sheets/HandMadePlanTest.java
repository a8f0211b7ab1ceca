package org.homerounds.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.change.Order;
import org.homerounds.model.day.Day;
import org.homerounds.model.validation.Fault;
import org.homerounds.model.validation.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandMadePlanTest {
    private static final Day DAY = DayJson.read("""
            {"date": "2027-01-11", "timeZone": "Europe/Berlin", "centre": {"id": "west", "location": {"lat": 49, "lon": 8}},
             "caregivers": [{"id": "c1", "name": "Işık", "shift": {"start": "08:00", "end": "16:00"}},
                            {"id": "c2", "shift": {"start": "22:00", "end": "06:00"}}],
             "visits": [{"id": "v1", "name": "Patient Ä", "address": "x", "minutes": 5},
                        {"id": "v2", "patient": "p2", "address": "x", "minutes": 5},
                        {"id": "v3", "patient": "p2", "address": "x", "minutes": 5}]}""".getBytes(StandardCharsets.UTF_8));

    private static List<Order> read(String text) {
        return HandMadePlan.read(MadeUpDays.csv("plan.csv", text), null, DAY);
    }

    @Test
    void takesNamesInAnyCaseAndContinuesAnEmptyCaregiverFromAbove() {
        assertThat(read("Monday\nCaregiver;Visit\nIŞIK;v2\n;patient ä\n-;v3\n"))
                .containsExactly(new Order("c1", List.of("v2", "v1")));
    }

    @Test
    void ordersByTheClockOverMidnightAndElseByNumber() {
        assertThat(read("caregiver,visit,start\nc2,v1,01:00\nc2,v2,23:00\nc2,v3,21:55\n"))
                .containsExactly(new Order("c2", List.of("v3", "v2", "v1")));
        assertThat(read("no,caregiver,visit\n10,c1,v1\n9,c1,v2\n,,v3\n"))
                .containsExactly(new Order("c1", List.of("v2", "v1")));
    }

    @Test
    void namesEveryFaultyCellAtOnce() {
        assertThatThrownBy(() -> read("caregiver,visit,start\nc9,v1,\nc1,p2,\nc1,v1,\nc1,v2,soon\n"))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.faults())
                                .extracting(Fault::field)
                                .containsExactly(
                                        "plan.csv, row 2, column A",
                                        "plan.csv, row 3, column B",
                                        "plan.csv, row 4",
                                        "plan.csv, row 5, column C"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b\n1,2\n", "visit\nv1\n", "caregiver,visit\n"})
    void refusesATableThatGivesNobodyAVisit(String text) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InvalidInputException.class);
    }
}
