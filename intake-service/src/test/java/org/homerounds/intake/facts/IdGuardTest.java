package org.homerounds.intake.facts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Consumer;
import org.homerounds.intake.Monday;
import org.homerounds.platform.problems.ProblemException;
import org.junit.jupiter.api.Test;

class IdGuardTest {
    private final Monday day = new Monday();

    private void store(Consumer<ObjectNode> change) {
        IdGuard.check(day.state(), Monday.edited(day.list, change), id -> day.published.visit(id));
    }

    private static void toTheEvening(ObjectNode document) {
        Monday.visit(document, 1)
                .putArray("windows")
                .addObject()
                .put("earliestStart", "18:00")
                .put("latestStart", "19:00");
    }

    @Test
    void aMadeVisitsIdGoesNeitherToAnotherPatientNorToTheEvening() {
        day.publish(day.plan("ab", "cd"), "ana");
        store(IdGuardTest::toTheEvening);
        day.report("c1", "b", Report.Kind.NOT_MADE, "08:50");
        store(IdGuardTest::toTheEvening);
        day.report("c1", "b", Report.Kind.DONE, "09:20");
        store(document -> Monday.visit(document, 1).put("name", "Benno").put("minutes", 45));

        for (Consumer<ObjectNode> other : List.<Consumer<ObjectNode>>of(
                IdGuardTest::toTheEvening, document -> Monday.visit(document, 1).put("patient", "px"))) {
            assertThatThrownBy(() -> store(other))
                    .isInstanceOfSatisfying(
                            ProblemException.class,
                            e -> assertThat(e.problem().detail()).startsWith("visits[1].id"));
        }
    }

    @Test
    void norOnceItHasLeftTheList() {
        day.publish(day.plan("ab", "cd"), "ana");
        day.report("c1", "a", Report.Kind.DONE, "08:40");
        day.edit(document -> document.withArray("visits").remove(0));
        assertThatThrownBy(() -> store(document -> Monday.visit(document, 0).put("id", "a")))
                .isInstanceOf(ProblemException.class);
    }
}
