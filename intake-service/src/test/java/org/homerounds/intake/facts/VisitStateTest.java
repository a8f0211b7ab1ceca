package org.homerounds.intake.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.intake.Monday.at;

import org.homerounds.intake.Monday;
import org.homerounds.model.change.Reported;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisitStateTest {
    private final Monday day = new Monday();

    @ParameterizedTest
    @CsvSource({
        "c1 STARTED; c1 DONE, c1 done",
        "c1 DONE; c1 STARTED, c1 done",
        "c1 DONE; c1 LATE, c1 done",
        "c1 DONE; c1 NOT_MADE, c1 not-made",
        "c1 NOT_MADE; c1 STARTED, c1 started",
        "c1 DONE; c2 NOT_MADE, c1 done",
        "c1 DONE; c2 UNDO, c1 done",
        "c1 DONE; c2 STARTED; c1 UNDO, c2 started",
        "c1 DONE; c2 STARTED; all UNDO, ",
        "c1 NOT_MADE; all PLANNED_AGAIN, ",
        "c1 DONE; all PLANNED_AGAIN, c1 done"
    })
    void reportsComeToOneState(String reports, String expected) {
        for (String report : reports.split("; ")) {
            String[] words = report.split(" ");
            day.report(words[0].equals("all") ? null : words[0], "a", Report.Kind.valueOf(words[1]), "08:10");
        }
        VisitState state = VisitState.of(day.reports).get("a");
        assertThat(state == null ? null : state.caregiver() + " " + state.state())
                .isEqualTo(expected);
    }

    @Test
    void aStartThatArrivesAfterTheEndStillGivesItsTime() {
        day.report("c1", "a", Report.Kind.DONE, "08:55");
        day.report("c1", "a", Report.Kind.STARTED, "08:20");
        assertThat(VisitState.of(day.reports).get("a").reported(Monday.ZONE))
                .isEqualTo(new Reported("a", "c1", Reported.State.DONE, at("08:20"), at("08:55"), null));
    }
}
