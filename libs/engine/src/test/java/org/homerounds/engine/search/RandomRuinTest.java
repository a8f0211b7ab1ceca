package org.homerounds.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RandomRuinTest {
    @Test
    void removesTheSeedAndAFewFromAnywhere() {
        List<List<Integer>> removed = Street.PLAIN.ruined(RandomRuin::new, 3).stream()
                .map(Street::removed)
                .toList();

        assertThat(removed).allSatisfy(visits -> assertThat(visits).contains(3).hasSizeLessThan(13));
        assertThat(removed.stream().flatMap(List::stream).distinct()).hasSize(30);
    }
}
