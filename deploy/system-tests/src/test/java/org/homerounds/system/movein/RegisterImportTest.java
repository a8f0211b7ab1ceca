package org.homerounds.system.movein;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.homerounds.samples.MadeUpTown;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Realm;
import org.homerounds.system.stack.Stack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Importing and exporting the registers, by API and on the command line. */
class RegisterImportTest {
    static final Map<String, Object> CHOICES =
            Map.of("columns", Map.of("Wunsch", "time"), "shifts", Map.of("F", "06:30-14:00"));

    private static final String REGISTERS = "/centres/hang/registers";

    private final Realm.Tenant tenant = Realm.newTenant();
    private final Api admin = withCentre(tenant.admin());

    static Api withCentre(Api admin) {
        admin.put("/centres/hang", Map.of("id", "hang", "location", MadeUpTown.CENTRE, "timeZone", "Europe/Berlin"))
                .expect(201);
        return admin;
    }

    @Test
    void storesWhatItsPreviewShowedRemembersTheChoicesAndTakesItsOwnExportUnchanged() {
        Map<String, byte[]> files = Map.of("lists.xlsx", UntidyWorkbook.of(12, 2));
        assertThat(preview(admin, files, null).get("faults").findValuesAsText("code"))
                .containsExactly("undecided");

        JsonNode preview = preview(admin, files, CHOICES);
        assertThat(preview.get("doubtful")).singleElement().asString().contains("999");
        assertThat(admin.get("/centres/hang/patients").each("id")).isEmpty();
        admin.upload(REGISTERS + "/import?key=" + preview.get("key").asText(), files, CHOICES)
                .expect(200);

        assertThat(admin.get("/centres/hang/patients").json().findValues("location"))
                .hasSize(11);
        assertThat(admin.get("/services/wundversorgung").json().get("skills")).hasToString("[\"wundversorgung\"]");
        admin.upload(REGISTERS + "/import?key=" + preview.get("key").asText(), files, CHOICES)
                .expect(409);
        for (byte[] again : List.of(
                files.get("lists.xlsx"),
                admin.get(REGISTERS + "/workbook?language=tr").expect(200).bytes())) {
            JsonNode second = preview(admin, Map.of("again.xlsx", again), null);
            assertThat(second.get("changes")).isEmpty();
            assertThat(second.get("unchanged").asInt()).isGreaterThanOrEqualTo(14);
        }
        assertThat(preview(admin, Map.of("fewer.xlsx", UntidyWorkbook.of(11, 2)), null)
                        .get("changes")
                        .findValuesAsText("outcome"))
                .containsExactly("retired");
    }

    @Test
    void namesTheCellOfWhatTheRegistersRefuseAndLeavesTheCataloguesToAnAdmin() {
        admin.put("/services/wash", Map.of("id", "wash", "minutes", 20)).expect(201);
        Api planner = Realm.newAccount("records", List.of("/" + tenant.id()));
        Map<String, byte[]> list = csv(
                "Name;Address;Service;Minutes;Days;Time",
                "Ida;Elm 1;Wash;;Mon;10:00-09:00",
                "Bo;;Wash;;;",
                "Cy;Elm 3;Stoma;5;Tue;");

        assertThat(preview(planner, list, null).get("faults"))
                .map(fault -> fault.get("code").asText() + " " + fault.get("row") + " "
                        + fault.path("column").asText())
                .containsExactlyInAnyOrder(
                        "invalid 2 latest_start", "missing 3 address", "missing 3 days", "admin-only 4 service");
        planner.upload(REGISTERS + "/import?key=0", list).expect(409);
        assertThat(planner.upload(REGISTERS + "/preview", list, Map.of("times", Map.of("early", "soon")))
                        .faultyFields())
                .containsExactly("time");
    }

    @Test
    void matchesADaysColumnsByQueryOrAsRemembered() {
        String day = "/centres/hang/days/2027-01-11/import";
        Map<String, byte[]> list = csv("Name;Address;Minutes;Wunsch", "Ida;Elm 1;20;früh");
        admin.upload(day, list).expect(422);

        assertThat(admin.upload(day + "/columns", list).expect(200).json().findValuesAsText("suggestion"))
                .containsExactly("time");
        assertThat(admin.upload(day + "?column=Wunsch%3Dtime", list).expect(200).text())
                .contains("07:00-10:00");
        admin.put(
                        "/centres/hang/import-choices",
                        Map.of("columns", Map.of("visits:Wunsch", "time"), "times", Map.of("früh", "06:15-07:00")))
                .expect(200);
        assertThat(admin.upload(day, list).expect(200).text()).contains("06:15-07:00");
        assertThat(admin.upload(day + "?column=Wunsch%3Dignore", list)
                        .expect(200)
                        .text())
                .doesNotContain("06:15-07:00");
    }

    @Test
    void theCommandLineStoresOnlyWhenTold(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("Tourenpläne.xlsx"), UntidyWorkbook.of(5, 1));
        ProcessBuilder command = Stack.get()
                .command(
                        "import-registers",
                        file.toString(),
                        "--server",
                        Stack.get().address(),
                        "--centre",
                        "hang",
                        "--column",
                        "Wunsch=time",
                        "--shift-word",
                        "F=06:30-14:00");
        command.environment().put("HOMEROUNDS_TOKEN", admin.token());

        assertThat(Stack.run(command).expectSuccess())
                .contains("patients: added Anke", "Not found for certain", "Nothing is stored");
        assertThat(admin.get("/centres/hang/patients").each("id")).isEmpty();
        command.command().add("--store");
        Stack.run(command).expectSuccess();
        assertThat(admin.get("/centres/hang/patients").each("id")).hasSize(5);
    }

    @Test
    void anImportedDayIsPlannedAsItsCentreChooses() {
        admin.put(
                        "/centres/even",
                        Map.of(
                                "id",
                                "even",
                                "location",
                                MadeUpTown.CENTRE,
                                "timeZone",
                                "Europe/Berlin",
                                "preset",
                                "even-load"))
                .expect(201);

        JsonNode preview = admin.upload(
                        "/centres/even/days/2027-01-11/import", csv("Name;Address;Minutes", "Ida;Elm 1;20"))
                .expect(200)
                .json();

        assertThat(preview.at("/day/preset").asText())
                .as(preview.get("faults").toString())
                .isEqualTo("even-load");
    }

    private static JsonNode preview(Api api, Map<String, byte[]> files, Object choices) {
        return api.upload(REGISTERS + "/preview", files, choices).expect(200).json();
    }

    private static Map<String, byte[]> csv(String... rows) {
        return Map.of("list.csv", String.join("\n", rows).getBytes(StandardCharsets.UTF_8));
    }
}
