package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** Times the page of a large planned day. Its name keeps it out of the tests; docs/page.md says how to run it. */
class PageBenchmark {
    private static final int VISITS = 1000;
    private static final int LOADS = 6;

    /** Milliseconds from the start of the navigation until the routes lie along the roads, a click's own, and a search's. */
    private static final String TIMES = """
            async () => {
              const frame = () => new Promise(done => requestAnimationFrame(() => setTimeout(done)));
              const until = async test => { do await frame(); while (!test()); await frame(); };
              const fetched = part => performance.getEntriesByType('resource').some(({name}) => name.includes(part));
              await until(() => document.querySelector('.lane > button') && fetched('/maps/plans/') && fetched('/maps/streets'));
              const drawn = performance.now();
              document.querySelector('.lane > button').click();
              await until(() => document.querySelector('.timetable'));
              const opened = performance.now();
              const field = Object.assign(document.querySelector('.search input'), {value: 'patient 12'});
              field.dispatchEvent(new Event('input'));
              do await frame(); while (!document.querySelector('.hits [role=option]'));
              const ms = Math.round;
              return `drawn after ${ms(drawn)} ms; a route opens in ${ms(opened - drawn)} ms; a search answers in ${ms(performance.now() - opened)} ms`;
            }""";

    @Test
    void timesALargePlannedDay() throws IOException {
        String file = System.getProperty("day");
        Day day = file == null ? Days.ofNewCentre(VISITS) : DayJson.read(Files.readAllBytes(Path.of(file)));
        JsonNode plan = Api.admin().ended(Api.admin().request(day, "{\"seconds\": 3}"));
        Api.admin().get("/maps/plans/" + plan.get("id").asText()).expect(200);
        System.out.println(plan.get("routes").size() + " routes, " + plan.get("totals"));
        try (Tab tab = Tab.atDesk("north-admin")) {
            for (int load = 1; load <= LOADS; load++) {
                tab.page.navigate("about:blank");
                tab.page.navigate(Tab.addressOf("day", day));
                System.out.println("Load " + load + ": " + tab.page.evaluate(TIMES));
                assertThat(tab.page.locator(".lane > button").count())
                        .isEqualTo(plan.get("routes").size());
            }
        }
    }
}
