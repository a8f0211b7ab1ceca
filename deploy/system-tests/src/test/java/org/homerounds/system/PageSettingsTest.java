package org.homerounds.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.homerounds.model.day.Day;
import org.homerounds.roads.osm.House;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Tab;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What an admin sets up for a centre, and how its faults read in Turkish. */
class PageSettingsTest {
    private final Day day = TwoRounds.day(Days.newCentre());
    private final String centre = "/centres/" + day.centre().id();

    @BeforeEach
    void store() {
        Api.admin().put(Days.path(day), day).expect(201);
    }

    @Test
    void weightsStartFromAPresetAndOnlyThoseThatDifferAreKeptAndFaultsAreInTurkish() {
        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("planning", day))) {
            tab.page.getByText("Familiar faces").last().click();
            assertThat(tab.field("A stranger, where the patient knows someone")).hasValue("20");
            tab.field("A minute of waiting").fill("3");
            tab.field("The worth of a visit that can wait").fill("25");
            tab.field("A minute of overtime").fill("7");
            tab.field("A minute of overtime").blur();
            tab.button("Back to 2").click();
            tab.button("Save").click();
            assertThat(tab.page.locator(".toolbar")).containsText("Saved");
            tab.assertAccessible();
            JsonNode stored = Api.admin().get(centre).json();
            assertThat(stored.get("preset").asText()).isEqualTo("familiar-faces");
            assertThat(stored.get("weights").findValues("overtimeMinute")).isEmpty();
            assertThat(stored.at("/weights/waitingMinute").asDouble()).isEqualTo(3);
            assertThat(stored.at("/weights/canWaitShare").asDouble()).isEqualTo(0.25);

            tab.field("Language").selectOption("tr");
            tab.field("Bir dakika bekleme").fill("11");
            tab.button("Kaydet").click();
            assertThat(tab.page.locator(".fault")).hasText("11 verilmiş, ama 0 ile 10 arasında olmalı");
            tab.button("0 yap").click();
            tab.button("Kaydet").click();
            assertThat(tab.page.locator(".toolbar")).containsText("Kaydedildi");
            tab.link("Gün").click();
            tab.button("Listeyi düzenle").click();
            tab.field("Süre (dk), Satır 2").fill("a visit");
            assertThat(tab.page.locator(".remarks.bad")).containsText("\"a visit\" 15 gibi bir dakika sayısı değil");
            assertThat(tab.page.locator(".remarks.bad")).not().containsText("is not");
        }
    }

    @Test
    void aHomeIsGivenByItsAddressAndOneThatIsNotFoundNeverKeepsTheOldPin() {
        House house = Days.roads().houses().get(0);
        String address = house.number() + " " + house.street();
        String caregiver = centre + "/caregivers/c1";
        Api.admin().put(caregiver, Map.of("id", "c1", "name", "Caregiver 1")).expect(201);

        try (Tab tab = Tab.atDesk("north-admin", Tab.addressOf("caregivers", day))) {
            tab.button("Caregiver 1").click();
            tab.page.locator(".start-place select").selectOption("start");
            tab.page.locator(".end-place select").selectOption("start");
            tab.field("Home address").fill(address);
            tab.button("Save").click();
            assertThat(tab.page.locator("dialog")).hasCount(0);
            JsonNode stored = Api.admin().get(caregiver).json();
            assertThat(stored.get("startAddress").asText()).isEqualTo(address);
            assertThat(stored.at("/startLocation/lat").asDouble())
                    .isEqualTo(house.location().lat());
            assertThat(stored.get("endLocation")).isEqualTo(stored.get("startLocation"));

            tab.button("Caregiver 1").click();
            tab.field("Home address").fill("1 Zzyzx Qwv");
            tab.button("Save").click();
            assertThat(tab.page.locator("dialog .fault")).containsText("not on the map yet");
            tab.assertAccessible();
            assertThat(Api.admin().get(caregiver).json()).isEqualTo(stored);
        }
    }
}
