package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Dialog;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.Test;

/** An admin notes a patient's wishes, erases them, and finds that in the audit trail. */
class PageRightsTest {
    @Test
    void aPatientsWishesAreStoredAndTheirErasureIsOnRecord() {
        Day day = Days.ofNewCentre(10);
        String centre = "/centres/" + day.centre().id();
        Api.admin().put(Days.path(day), day).expect(201);
        Api.admin()
                .put(centre + "/caregivers/c1", Map.of("id", "c1", "name", "Caregiver 1"))
                .expect(201);
        Api.admin()
                .put(
                        centre + "/patients/px",
                        Map.of(
                                "id",
                                "px",
                                "name",
                                "Patient X",
                                "location",
                                day.centre().location()))
                .expect(201);
        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("caregivers", day))) {
            tab.button("Caregiver 1").click();
            tab.page.getByText("Wishes and further rules").click();
            tab.field("Most overtime, in minutes").fill("30");
            tab.assertAccessible();
            tab.button("Save").click();
            assertThat(tab.page.locator("dialog")).hasCount(0);
            tab.find("patient x", "Patients");
            tab.page.getByText("Wishes and further rules").click();
            tab.field("Preferred languages, parted by commas").pressSequentially("de, tr");
            tab.field("Caregiver 1").last().check();
            tab.assertAccessible();
            tab.button("Save").click();
            assertThat(tab.page.locator("dialog")).hasCount(0);
            Assertions.assertThat(Api.admin().get(centre + "/patients/px").text())
                    .contains("\"preferredLanguages\":[\"de\",\"tr\"]", "\"refusedCaregivers\":[\"c1\"]");
            Assertions.assertThat(Api.admin()
                            .get(centre + "/caregivers/c1")
                            .json()
                            .get("maxOvertimeMinutes")
                            .asInt())
                    .isEqualTo(30);

            tab.button("Patient X").click();
            tab.page.onceDialog(Dialog::accept);
            tab.button("Erase this patient").click();
            assertThat(tab.page.locator("dialog")).hasCount(0);
            Api.admin().get(centre + "/patients/px").expect(404);

            tab.openSetting("Audit");
            tab.field("Patient, caregiver or centre").fill(day.centre().id());
            tab.field("Action").selectOption("erase");
            tab.button("Search").click();
            assertThat(tab.page.locator("tbody tr")).hasCount(1);
            assertThat(tab.page.locator("tbody tr")).containsText("All data of the patient px");

            tab.field("Patient, caregiver or centre").fill("Caregiver 1");
            tab.field("Action").selectOption("change");
            tab.button("Search").click();
            assertThat(tab.page.locator("tbody td:nth-child(4)"))
                    .hasText(new String[] {"The caregiver Caregiver 1", "The caregiver Caregiver 1"});
            tab.assertAccessible();
        }
    }
}
