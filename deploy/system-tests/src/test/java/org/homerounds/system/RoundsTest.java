package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.homerounds.model.day.Caregiver;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Shift;
import org.homerounds.model.day.Vehicle;
import org.homerounds.model.day.Visit;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Reply;
import org.junit.jupiter.api.Test;

class RoundsTest {
    private static final List<String> NAMES = List.of("=1+1", "<img src=x>", "İıŞğ");

    @Test
    void aPlanComesAsWorkbookCsvAndCalendarWithNamesAsText() throws IOException {
        String plan = "/plans/"
                + Api.admin().plan(day(Days.newCentre(), Days.MONDAY)).get("id").asText();

        assertThat(unpacked(Api.admin().get(plan + "/workbook").expect(200)))
                .contains(">=1+1</t>", "&lt;img src=x&gt;", "Summary")
                .doesNotContain("<f>");
        assertThat(Api.admin().get(plan + "/csv?language=tr").expect(200).text())
                .contains("\"'=1+1\"", "<img src=x>", "İıŞğ", "Ziyaret");
        assertThat(Api.admin().get(plan + "/calendar").expect(200).text()).contains(NAMES);
        assertThat(Api.admin().get(plan + "/calendar?caregiver=c2").expect(200).text())
                .contains("SUMMARY:İıŞğ")
                .doesNotContain("=1+1");
        Api.admin().get(plan + "/calendar?caregiver=nobody").expect(404);
    }

    @Test
    void aCaregiverSeesOnlyTheirOwnRoundAndOnlyOnceItIsPublished() {
        Api caregiver = Api.as("north-caregiver");
        // The demo centre is shared, so the date is one that nothing else uses, on this run or an earlier one.
        LocalDate date = LocalDate.of(2100, 1, 1).plusDays(new Random().nextInt(1_000_000));
        String rounds = "/me/rounds/" + date;
        String plan = Api.admin().plan(day("demo", date)).get("id").asText();
        String elsewhere = Days.newCentre();
        publish(Api.admin().plan(day(elsewhere, date)).get("id").asText());

        assertThat(caregiver.get(rounds).expect(200).json().get("items")).isEmpty();
        caregiver.get(rounds + "/calendar?centre=demo").expect(404);

        publish(plan);
        Api.admin().put("/skills/of-c1", Map.of("id", "of-c1", "name", "Wound care"));
        Api.admin().put("/skills/of-c2", Map.of("id", "of-c2", "name", "Dialysis"));

        Reply own = caregiver.get(rounds).expect(200);
        assertThat(own.each("plan")).containsExactly(plan);
        assertThat(own.json().at("/items/0/skillNames")).hasToString("{\"of-c1\":\"Wound care\"}");
        assertThat(own.text()).contains("=1+1", "<img src=x>").doesNotContain("İıŞğ", "\"c2\"");
        assertThat(caregiver.get(rounds + "/calendar?centre=demo").expect(200).text())
                .contains("SUMMARY:=1+1")
                .doesNotContain("İıŞğ");
        caregiver.get(rounds + "/calendar?centre=" + elsewhere).expect(404);
        assertThat(caregiver.get(rounds + "/calendar").faultyFields()).containsExactly("centre");
    }

    /** Skills give the first two visits to c1, and the third to c2. */
    private static Day day(String centre, LocalDate date) {
        Day made = Days.of(centre, date, 10);
        Shift shift = new Shift(date.atTime(9, 0), date.atTime(17, 0));
        List<Caregiver> caregivers = Stream.of("c1", "c2")
                .map(id -> new Caregiver(id, null, List.of("of-" + id), shift, null, Vehicle.CAR, null))
                .toList();
        List<Visit> visits = IntStream.range(0, NAMES.size())
                .mapToObj(i -> new Visit(
                        "v" + i,
                        null,
                        NAMES.get(i),
                        null,
                        null,
                        made.visits().get(i).location(),
                        10,
                        List.of(i < 2 ? "of-c1" : "of-c2"),
                        List.of(),
                        List.of("c1", "c2"),
                        Visit.DEFAULT_PENALTY,
                        0))
                .toList();
        return new Day(date, made.timeZone(), made.centre(), caregivers, visits, null);
    }

    private static void publish(String plan) {
        Api.admin().post("/plans/" + plan + "/publish", null).expect(200);
    }

    private static String unpacked(Reply workbook) throws IOException {
        StringBuilder parts = new StringBuilder();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook.bytes()))) {
            while (zip.getNextEntry() != null) {
                parts.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts.toString();
    }
}
