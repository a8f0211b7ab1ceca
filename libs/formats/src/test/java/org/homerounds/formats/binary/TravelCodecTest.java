package org.homerounds.formats.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;
import org.junit.jupiter.api.Test;

class TravelCodecTest {
    private final int[] cells = {0, TravelMatrix.NO_ROUTE, 126, 127, 0, 16_383, 16_384, Integer.MAX_VALUE, 0};
    private final Travel travel = new Travel(
            "osm",
            Map.of(
                    TravelMode.CAR,
                    new TravelMatrix(3, cells, cells),
                    TravelMode.FOOT,
                    new TravelMatrix(3, cells, null)),
            Map.of(1, Reason.OUTSIDE_MAP));

    @Test
    void readsBackWhatItWrote() throws IOException {
        assertThat(TravelCodec.read(new ByteArrayInputStream(encoded()))).isEqualTo(travel);
    }

    @Test
    void refusesDataCutShortAnywhere() throws IOException {
        byte[] whole = encoded();
        for (int length = 0; length < whole.length; length++) {
            InputStream part = new ByteArrayInputStream(whole, 0, length);
            assertThatThrownBy(() -> TravelCodec.read(part)).isInstanceOf(IOException.class);
        }
    }

    private byte[] encoded() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TravelCodec.write(travel, out);
        return out.toByteArray();
    }
}
