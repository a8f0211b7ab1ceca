package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;

class AuditTest {
    private final Api admin = Api.admin();
    private final Day day = Days.ofNewCentre(10);

    @Test
    void tellsWhoChangedReadAndExportedAndWhoWasRefused() {
        String plan = admin.plan(day).get("id").asText();
        admin.get("/maps/plans/" + plan).expect(200);
        admin.get("/plans/" + plan + "/csv").expect(200);
        Api.as("north-planner").get(Days.path(day)).expect(403);

        assertThat(lines("path=" + plan))
                .as("with the polling noted once")
                .containsExactly(
                        "north-admin export GET /api/v1/plans/" + plan + "/csv 200",
                        "north-admin read GET /api/v1/maps/plans/" + plan + " 200",
                        "north-admin read GET /api/v1/plans/" + plan + " 200");
        assertThat(lines("path=" + day.centre().id()))
                .containsExactly(
                        "north-planner read GET /api/v1" + Days.path(day) + " 403",
                        "north-admin change POST /api/v1" + Days.path(day) + "/plans 202",
                        "north-admin change PUT /api/v1" + Days.path(day) + " 201");
        assertThat(Api.as("south-admin").get("/audit?path=" + plan).each("path"))
                .isEmpty();
    }

    @Test
    void notesARefusedMapOrExportAsSuchAndAPreviewAsARead() {
        String plan = "/plans/" + admin.plan(day).get("id").asText();
        Api.as("north-planner").get("/maps" + plan).expect(403);
        Api.as("north-planner").get(plan + "/matrix/text").expect(403);
        admin.post(plan + "/edits/preview", "{}").expect(200);

        assertThat(lines("outcome=refused&path=" + plan))
                .containsExactly(
                        "north-planner export GET /api/v1" + plan + "/matrix/text 403",
                        "north-planner read GET /api/v1/maps" + plan + " 403");
        assertThat(lines("outcome=done&path=" + plan + "/edits"))
                .containsExactly("north-admin read POST /api/v1" + plan + "/edits/preview 200");
    }

    @Test
    void narrowsASearchByUserActionAndTime() {
        admin.put(Days.path(day), day);
        Instant between = Instant.now();
        Api.as("north-planner").get(Days.path(day));
        String own = "path=" + day.centre().id();

        assertThat(lines(own + "&user=north-planner"))
                .singleElement()
                .asString()
                .contains("GET");
        assertThat(lines(own + "&action=change")).singleElement().asString().contains("PUT");
        assertThat(lines(own + "&from=" + between)).singleElement().asString().contains("GET");
        assertThat(lines(own + "&until=" + between)).singleElement().asString().contains("PUT");
        assertThat(admin.get("/audit?action=peek&outcome=fine&from=today&user=%00")
                        .faultyFields())
                .containsExactlyInAnyOrder("action", "outcome", "from", "user");
    }

    @Test
    void letsNoRequestsTransactionRewriteALine() {
        admin.put(Days.path(day), day);
        String own = " where path like '%" + day.centre().id() + "%'";

        assertThat(Stack.get().sql("intake", "north", "select count(*) from audit" + own))
                .isOne();
        assertThat(Stack.get().sql("intake", "north", "update audit set account = 'nobody'" + own))
                .isZero();
        assertThat(Stack.get().sql("intake", "north", "delete from audit" + own))
                .isZero();
    }

    @Test
    void showsAndChangesNothingThatItCannotNote() {
        String plan = admin.plan(day).get("id").asText();
        Day other = Days.ofNewCentre(10);
        Stack.get().sql("intake", "north", "alter table audit add constraint closed check (false) not valid");
        try {
            assertThat(admin.get(Days.path(day)).expect(503).text()).doesNotContain("visits");
            assertThat(admin.get("/maps/plans/" + plan).expect(503).text()).doesNotContain("features");
            admin.put(Days.path(other), other).expect(500);
        } finally {
            Stack.get().sql("intake", "north", "alter table audit drop constraint closed");
        }
        admin.get(Days.path(other)).expect(404);
    }

    private List<String> lines(String query) {
        return admin.get("/audit?" + query)
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(line -> Stream.of("user", "action", "method", "path", "status")
                        .map(field -> line.path(field).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }
}
