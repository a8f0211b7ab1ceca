package org.homerounds.formats.matrix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.homerounds.formats.json.DayJson;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.junit.jupiter.api.Test;

class MatrixExportTest {
    private static final Day DAY = DayJson.read("""
            {"date": "2027-01-11", "timeZone": "Europe/Berlin",
             "centre": {"id": "west", "location": {"lat": 49.4, "lon": 8.7}}, "caregivers": [],
             "visits": [{"id": "=ş\\t1", "name": "Ada", "address": "Elm Road 2", "minutes": 5},
                        {"id": "v2", "address": "Nowhere", "minutes": 5}]}
            """.getBytes(StandardCharsets.UTF_8));
    private static final int[] SECONDS = {0, 60, -1, 70, 0, -1, -1, -1, 0};
    private static final int[] METRES = {0, 500, -1, 600, 0, -1, -1, -1, 0};
    private static final Travel TRAVEL = new Travel(
            "osm",
            Map.of(TravelMode.FOOT, new TravelMatrix(3, SECONDS), TravelMode.CAR, new TravelMatrix(3, SECONDS, METRES)),
            Map.of(1, Reason.NO_LOCATION));

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void textNamesItsSourceAndKeepsAnAwkwardIdInItsCell() throws IOException {
        MatrixText.write(DAY, TRAVEL, out);

        assertThat(out.toString(StandardCharsets.UTF_8).replace('\t', '|'))
                .startsWith("""
                # centre|west
                # date|2027-01-11
                # source|osm
                # layout|From the row's place to the column's. An empty cell has no route.
                # set aside|v2|no-location

                car seconds|(centre)|'=ş 1|v2
                (centre)|0|60|
                '=ş 1|70|0|
                v2|||0

                car metres|(centre)|'=ş 1|v2
                (centre)|0|500|
                """)
                .contains("foot seconds")
                .doesNotContain("foot metres", "Ada", "Elm");
    }

    @Test
    void workbookHasASheetOfNumbersForEachTable() throws IOException {
        MatrixWorkbook.write(DAY, TRAVEL, out);

        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            List<Row> metres = workbook.findSheet("car metres").orElseThrow().read();
            assertThat(workbook.getSheets().map(Sheet::getName))
                    .containsExactly("about", "car seconds", "car metres", "foot seconds");
            assertThat(workbook.getFirstSheet().read().get(2).getCellText(1)).isEqualTo("osm");
            assertThat(metres.get(0).stream().map(Cell::getText))
                    .containsExactly("car metres", "(centre)", "=ş\t1", "v2");
            assertThat(metres.get(1).getCell(2).asNumber()).isEqualByComparingTo("500");
            assertThat(metres.get(2).getCell(1).asNumber()).isEqualByComparingTo("600");
            assertThat(metres.get(2).getCellText(3)).isEmpty();
        }
    }
}
