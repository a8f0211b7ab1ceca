package org.homerounds.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LossesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {a: [{b: 1, c: 2}], d: 3} | []
            {a: [{b: 2}]}             | [/a/0/b was 1, and is 2]
            {a: [{c: 1}]}             | [/a/0/b was 1, and is gone]
            {a: []}                   | [/a was [{"b":1}], and is []]
            """)
    void namesWhatIsChangedOrGoneButNoAddedField(String today, String losses) throws IOException {
        YAMLMapper yaml = new YAMLMapper();

        assertThat(Losses.between(yaml.readTree("{a: [{b: 1}]}"), yaml.readTree(today)))
                .hasToString(losses);
    }
}
