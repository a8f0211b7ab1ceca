package org.homerounds.system.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Reply;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One seeded month is counted, then loses a patient, and then expires. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FiguresTest {

    private static BusyMonth month;
    private static PlainCount plain;

    @BeforeAll
    static void liveAMonth() {
        month = new BusyMonth(Long.getLong("seed", 16)).register(1).live();
        plain = new PlainCount(month);
        // A file waits until every day is counted.
        figures("export?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"centre", "date", "caregiver", "service", "vehicle"})
    void everyTotalEqualsAPlainCountFromTheDays(String by) {
        assertThat(lines(figures("totals?by=" + by))).isEqualTo(plain.lines.get(by));
    }

    @Test
    void soDoesEveryPatientsAndEveryHours() {
        Map<String, Map<String, Long>> patients = lines(figures("patients?"));
        patients.values().forEach(line -> line.keySet().removeIf(name -> name.startsWith("reported")));
        assertThat(patients).isEqualTo(plain.lines.get("patient"));

        Map<String, Long> gaps = new TreeMap<>();
        for (JsonNode skill : figures("gaps?").json().get("items")) {
            for (String list : List.of("leftOut", "leftOutSeconds", "unusedSeconds")) {
                IntStream.range(0, 25)
                        .forEach(hour -> gaps.put(
                                skill.get("id").asText() + " " + list + " " + hour,
                                skill.get(list).get(hour).asLong()));
            }
        }
        gaps.values().removeIf(amount -> amount == 0);
        assertThat(gaps).isEqualTo(plain.gaps);
    }

    @Test
    void eachFigureOpensAsManyVisitsAsItCounts() {
        Map<String, Long> total = plain.lines.get("centre").get(month.centre);
        assertThat(total)
                .as("what the month was made to hold")
                .containsKeys(
                        "late",
                        "criticalMissed",
                        "noAnswer",
                        "uncovered",
                        "unplanned",
                        "unpublished",
                        "overtimeSeconds");
        total.forEach((name, count) -> {
            if (!name.matches(".*(Seconds|etres)|rounds")) {
                assertThat(figures("visits?limit=500&measure=" + name).each("id"))
                        .as(name)
                        .hasSize(count.intValue());
            }
        });
        assertThat(figures("visits?limit=500&measure=made&caregiver=c2").each("id"))
                .hasSize(plain.lines.get("caregiver").get("c2").get("made").intValue());
        assertThat(figures("visits?measure=leftOut&skill=nurse&hour=12").each("id"))
                .hasSize(plain.gaps.get("nurse leftOut 12").intValue());
    }

    @Test
    void aServiceThatTakesLongerIsOfferedItsCorrection() {
        Map<String, Long> insulin = plain.lines.get("service").get("Insulin");

        assertThat(figures("lengths?").json().at("/items").findValues("correction"))
                .extracting(
                        offer -> offer.get("service").asText(),
                        offer -> offer.get("minutes").asLong())
                .contains(tuple("insulin", Math.round(insulin.get("timedSeconds") / 60.0 / insulin.get("timed"))));
    }

    @Test
    void payrollGetsDecimalHoursAndNoFormula() {
        String worked = String.format(
                Locale.GERMAN, "%.2f", plain.lines.get("caregiver").get("c1").get("workedSeconds") / 3600.0);

        assertThat(figures("export?table=caregivers&language=tr").text())
                .contains("Çalışılan, sa (planlanan)", "\"" + worked + "\"");
        assertThat(figures("export?table=services").text()).contains("\"'=Washing\"");
        for (String table : List.of("patients", "visits")) {
            assertThat(figures("export?table=" + table).text()).contains("Patient 3");
        }
    }

    @Test
    void othersSeeNoneOfItAndEachReadingIsAudited() {
        Api stranger = Realm.newAccount("planner", List.of("/" + month.tenant.id()));
        for (String route : List.of("totals", "patients", "gaps", "lengths", "visits")) {
            String path = "/figures/" + route + "?" + month.span();
            assertThat(month.admin.get(path).each("id")).isNotEmpty();
            assertThat(stranger.get(path).each("id")).isEmpty();
            assertThat(Api.as("south-admin").get(path).text()).doesNotContain(month.centre, "Washing");
        }
        assertThat(month.admin.get("/audit?path=/figures/export").each("action"))
                .contains("export");
        assertThat(month.admin.get("/figures/totals?from=2027-02-30&until=").faultyFields())
                .containsExactly("from", "until");
    }

    @Test
    void thePageShowsThemOpensTheirVisitsAndMakesACorrection() {
        Map<String, Long> total = plain.lines.get("centre").get(month.centre);
        String account = Realm.newName();
        Realm.newAccount(account, List.of("admin"), List.of("/" + month.tenant.id()), null);
        try (Tab tab = Tab.atDesk(account, Stack.get().address() + "/#/reports?date=" + month.month.atDay(9))) {
            Locator critical = tab.page.locator(".headline button").last();
            PlaywrightAssertions.assertThat(critical).hasText("" + total.get("criticalMissed"));
            tab.assertAccessible();
            critical.click();
            PlaywrightAssertions.assertThat(tab.page.locator("dialog tbody tr"))
                    .hasCount(total.get("criticalMissed").intValue());
            tab.button("Close").click();

            Map.of("Hours and distance", "Caregiver 3", "Faces and times", "Patient 3", "Gaps", "Nurse")
                    .forEach((report, line) -> {
                        tab.button(report).click();
                        PlaywrightAssertions.assertThat(
                                        tab.page.locator(".report-sheet tbody").first())
                                .containsText(line);
                    });

            tab.button("Real lengths").click();
            Locator insulin = tab.page.locator("tbody tr:has-text('Insulin')");
            insulin.getByText("Plan for").click();
            PlaywrightAssertions.assertThat(insulin).not().containsText("Plan for");
        }
        ObjectNode corrected = (ObjectNode) month.admin.get("/services/insulin").json();
        assertThat(corrected.get("minutes").asInt()).isBetween(21, 25);
        month.admin.put("/services/insulin", corrected.put("minutes", 15)).expect(200);
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void anErasureTakesThePatientAndLeavesTheTotals() {
        Map<String, Map<String, Long>> expected = plain.lines.get("date");
        // Nothing was worked on the last day, so it is counted again without the patient.
        expected.put("" + month.month.atEndOfMonth(), Map.of("due", 10L, "unpublished", 10L, "criticalDue", 4L));
        String patient = "/centres/" + month.centre + "/patients/p1/data";
        assertThat(month.admin.get(patient).json().get("outcomes")).hasSizeGreaterThan(50);

        month.admin.call("DELETE", patient, null).expect(200);

        figures("export?");
        assertThat(lines(figures("totals?by=date"))).isEqualTo(expected);
        assertThat(lines(figures("totals?by=vehicle"))).isEqualTo(plain.lines.get("vehicle"));
        assertThat(lines(figures("patients?"))).containsKey("p2").doesNotContainKey("p1");
        assertThat(
                        sql(
                                "select count(*) from visit_outcome where position('Patient 1' in convert_from(document, 'UTF8')) > 0"))
                .isZero();
    }

    @Test
    @Order(Order.DEFAULT + 2)
    void totalsOutlastTheDaysWithTheirVeryLastChange() {
        Map<String, Map<String, Long>> expected = lines(figures("totals?by=date"));
        LocalDate last = month.month.atEndOfMonth();
        ObjectNode list = (ObjectNode) month.admin.get(month.path(last)).json();
        list.withArrayProperty("visits")
                .removeIf(visit -> visit.path("priority").asText().equals("critical"));
        month.admin.put(month.path(last), list).expect(200);
        expected.put("" + last, Map.of("due", 6L, "unpublished", 6L));

        sql("update day_revision set stored_at = stored_at - interval '100 days'");
        await().atMost(Duration.ofMinutes(1)).until(() -> sql("select count(*) from day_revision") == 0);

        assertThat(sql("select count(*) from visit_outcome")).isZero();
        assertThat(lines(figures("totals?by=date"))).isEqualTo(expected);
    }

    private static long sql(String statement) {
        return Stack.get().sql("intake", month.tenant.id(), statement);
    }

    private static Reply figures(String question) {
        return month.admin
                .get("/centres/" + month.centre + "/figures/" + question + "&" + month.span())
                .expect(200);
    }

    private static Map<String, Map<String, Long>> lines(Reply reply) {
        Map<String, Map<String, Long>> lines = new TreeMap<>();
        for (JsonNode line : reply.json().get("items")) {
            Map<String, Long> figures = new TreeMap<>();
            line.get("figures").forEachEntry((name, amount) -> figures.put(name, amount.asLong()));
            figures.values().removeIf(amount -> amount == 0);
            lines.put(line.get("id").asText(), figures);
        }
        return lines;
    }
}
