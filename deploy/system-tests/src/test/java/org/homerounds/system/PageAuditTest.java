package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.util.regex.Pattern;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Stack;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

class PageAuditTest {
    @Test
    void saysThatSomethingWasDoneOnlyWhereItWas() {
        Day day = Days.ofNewCentre(10);
        String path = Days.path(day);
        String centre = day.centre().id();
        Api admin = Api.admin();
        Api stranger = Api.as("north-planner");
        admin.put(path, day).expect(201);
        admin.put(path, day, "If-Match", "\"99\"").expect(412);
        stranger.get(path).expect(403);
        stranger.get(path + "/workbook").expect(403);
        admin.get(path + "/workbook").expect(200);
        admin.call("DELETE", "/centres/" + centre + "/patients/nobody/data", null)
                .expect(404);
        admin.post(path + "/draft/check", admin.get(path + "/draft").expect(200).json())
                .expect(200);
        // As a failure of the database, and a crash, leave them.
        Stack.get().sql("intake", "north", """
                insert into audit select gen_random_uuid(), 'north', now() + ahead * interval '1 ms', 'north-admin', 'CHANGE', 'PUT',
                '/api/v1%s', status from (values (0, 500), (1, null)) as line(ahead, status)""".formatted(path));

        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("audit", day))) {
            // The screen reads the registers for their names, and that is on record too.
            Locator lines = tab.page.locator("tbody tr", new Page.LocatorOptions().setHasNotText("register"));
            Locator said = lines.locator("td:nth-child(3)");
            tab.field("Patient, caregiver or centre").fill(centre);
            tab.button("Search").click();
            assertThat(said).hasText(new String[] {
                "Change: outcome unknown",
                "Change failed",
                "Read",
                "Read",
                "Erasure refused",
                "Exported",
                "Export refused",
                "Read refused",
                "Change refused",
                "Changed"
            });
            tab.assertAccessible();

            tab.field("Action").selectOption("change");
            tab.field("Outcome").selectOption("done");
            tab.button("Search").click();
            assertThat(said).hasText(new String[] {"Changed"});
            assertThat(lines).containsText(Pattern.compile("The list of \\w+day,? \\d+ \\w+ \\d{4}"));
        }
    }
}
