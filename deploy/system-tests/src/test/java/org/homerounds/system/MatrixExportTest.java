package org.homerounds.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.homerounds.formats.matrix.MatrixText;
import org.homerounds.model.day.Day;
import org.homerounds.model.travel.Sites;
import org.homerounds.roads.Surveyor;
import org.homerounds.system.stack.Api;
import org.homerounds.system.stack.Days;
import org.homerounds.system.stack.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan's matrices, by API. */
class MatrixExportTest {
    private final Api api = Api.admin();

    @Test
    void givesTheMatricesThatThePlanWasMadeWith(@TempDir Path folder) throws IOException {
        Day day = Days.ofNewCentre(20);
        String matrix = "/plans/" + api.plan(day).get("id").asText() + "/matrix";
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        MatrixText.write(day, new Surveyor(Days.roads()).measure(Sites.of(day)), expected);

        Reply workbook = api.get(matrix + "/workbook").expect(200);

        assertThat(api.get(matrix + "/text").expect(200).text()).isEqualTo(expected.toString(StandardCharsets.UTF_8));
        assertThat(workbook.header("Content-Disposition")).contains("matrix-", ".xlsx");
        try (ZipFile zip = new ZipFile(
                Files.write(folder.resolve("matrix.xlsx"), workbook.bytes()).toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("xl/workbook.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("car seconds", "car metres");
        }
    }

    @Test
    void planWithABadCentreFailsSayingSoAndHasNoMatrix() {
        Day day = Days.edited(
                Days.ofNewCentre(5),
                document ->
                        document.withObject("/centre/location").put("lat", 0).put("lon", 0));
        String plan = api.request(day, "{}");

        assertThat(api.ended(plan).get("failure").asText()).contains("The centre's location is 0, 0");
        assertThat(api.get(plan + "/matrix/text").expect(409).text()).contains("no matrix");
    }
}
