package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.homerounds.model.day.Day;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Reply;
import org.junit.jupiter.api.Test;

class SpreadsheetsTest {
    private static final String VISITS =
            "Monday's list\nID;Name;Lat;Lon;Duration;From;To;Skills\n007;İıŞğ;51,5;-0,1;soon;9 am;11.30;low\n";

    @Test
    void anExportedDayImportsBackUnchangedAndMovesToAnotherDate() {
        Day day = stored();
        Reply workbook = Api.admin().get(Days.path(day) + "/workbook").expect(200);
        Day later = day.movedTo(day.date().plusDays(1));

        JsonNode same = preview(day, Map.of("day.xlsx", workbook.bytes()));
        JsonNode moved = preview(later, Map.of("day.xlsx", workbook.bytes()));

        assertThat(workbook.header("Content-Disposition"))
                .startsWith("attachment")
                .contains(day.date() + ".xlsx");
        assertThat(same.get("day")).isEqualTo(Days.document(day));
        assertThat(same.findValuesAsText("code")).isEmpty();
        assertThat(moved.get("day")).isEqualTo(Days.document(later));
        assertThat(moved.findValuesAsText("code")).containsExactly("moved");
        Api.admin().get(Days.path(later)).expect(404);
    }

    @Test
    void aFlaggedRowIsMendedCheckedAndStored() {
        Day day = stored();
        JsonNode preview = preview(day, Map.of("ziyaretçi.csv", VISITS.getBytes(Charset.forName("windows-1254"))));

        assertThat(preview.has("day")).isFalse();
        assertThat(preview.get("faults"))
                .extracting(
                        fault -> fault.get("sheet").asText(),
                        fault -> fault.get("row").asInt(),
                        fault -> fault.get("column").asText())
                .containsExactly(tuple("ziyaretçi.csv", 3, "minutes"));

        String mended = preview.get("draft").toString().replace("\"soon\"", "\"15\"");
        JsonNode checked = Api.admin()
                .post(Days.path(day) + "/draft/check", mended)
                .expect(200)
                .json();
        Api.admin().put(Days.path(day), checked.get("day")).expect(200);

        JsonNode stored = Api.admin().get(Days.path(day)).json();
        assertThat(stored.at("/visits/0/name").asText()).isEqualTo("İıŞğ");
        assertThat(stored.get("caregivers")).isEqualTo(Days.document(day).get("caregivers"));
    }

    @Test
    void theStoredDaysDraftChecksIntoTheStoredDay() {
        Day day = stored();

        JsonNode draft = Api.admin().get(Days.path(day) + "/draft").expect(200).json();

        assertThat(Api.admin()
                        .post(Days.path(day) + "/draft/check", draft)
                        .expect(200)
                        .json()
                        .get("day"))
                .isEqualTo(Days.document(day));
    }

    @Test
    void anImportedCaregiverGainsTheSkillsThatTheirOwnCover() {
        String family = Days.newCentre();
        for (int level = 1; level <= 2; level++) {
            Api.admin()
                    .put("/skills/" + family + level, Map.of("id", family + level, "family", family, "level", level))
                    .expect(201);
        }
        byte[] caregivers =
                ("id,shift_start,shift_end,skills\nc1,9:00,17:00," + family + 2).getBytes(StandardCharsets.UTF_8);

        JsonNode preview = preview(stored(), Map.of("caregivers.csv", caregivers));

        assertThat(preview.at("/day/caregivers/0/skills"))
                .extracting(JsonNode::asText)
                .containsExactly(family + 2, family + 1);
    }

    @Test
    void aCodePageInDoubtIsRefusedUntilItIsNamed() {
        String path = Days.path(stored().movedTo(Days.MONDAY.plusDays(1))) + "/import";
        Map<String, byte[]> file =
                Map.of("list.csv", "id,address,minutes\nv1,Þórsgata,5".getBytes(Charset.forName("windows-1252")));

        assertThat(Api.admin().upload(path, file).faultyFields()).containsExactly("list.csv");
        assertThat(Api.admin().upload(path + "?encoding=none", file).faultyFields())
                .containsExactly("encoding");
        assertThat(Api.admin()
                        .upload(path + "?encoding=windows-1252", file)
                        .expect(200)
                        .json()
                        .at("/day/visits/0/address")
                        .asText())
                .isEqualTo("Þórsgata");
    }

    @Test
    void refusesWhatIsNoListOrNoDraft() {
        String path = Days.path(stored());

        assertThat(Api.admin().upload(path + "/import", Map.of()).faultyFields())
                .containsExactly("file");
        assertThat(Api.admin()
                        .upload(path + "/import", Map.of("big.csv", new byte[(15 << 20) + 1]))
                        .expect(422)
                        .text())
                .contains("15 MB");
        Api.admin()
                .post(path + "/draft/check", "{\"tables\": [null], \"remarks\": []}")
                .expect(400);
    }

    @Test
    void theTemplateImportsAsAnEmptyDay() {
        byte[] template =
                Api.as("north-planner").get("/template?language=tr").expect(200).bytes();

        assertThat(preview(stored(), Map.of("template.xlsx", template))
                        .at("/day/visits")
                        .toString())
                .isEqualTo("[]");
        assertThat(Api.admin().get("/template?language=xx").faultyFields()).containsExactly("language");
    }

    private static Day stored() {
        Day day = Days.ofNewCentre(10);
        Api.admin().put(Days.path(day), day).expect(201);
        return day;
    }

    private static JsonNode preview(Day day, Map<String, byte[]> files) {
        return Api.admin().upload(Days.path(day) + "/import", files).expect(200).json();
    }
}
