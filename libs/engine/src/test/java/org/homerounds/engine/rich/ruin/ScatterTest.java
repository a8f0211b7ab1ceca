package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ScatterTest {
    @Test
    void itRemovesTheSeedAndAFewFromAnywhere() {
        List<Removal> draws = Street.PLAIN.ruined(Scatter::new, 4);

        assertThat(draws)
                .allSatisfy(removal ->
                        assertThat(Street.removed(removal)).contains(4).hasSizeLessThan(9));
        assertThat(draws.stream()
                        .flatMap(removal -> Street.removed(removal).stream())
                        .distinct())
                .hasSize(30);
    }
}
