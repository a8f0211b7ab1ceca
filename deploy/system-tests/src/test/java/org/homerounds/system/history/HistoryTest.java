package org.homerounds.system.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Random histories of a day on the real services. {@code -Dhistories=N} runs more, and {@code -Dseed=N} from another. */
class HistoryTest {
    private static final int STEPS = 60;

    @Test
    void nothingThatHasHappenedIsForgottenWhateverIsDoneInWhateverOrder() {
        long first = Long.getLong("seed", 1);
        Set<String> warnings = new HashSet<>();
        int done = 0;
        for (long seed = first; seed < first + Integer.getInteger("histories", 4); seed++) {
            History history = new History(seed);
            history.run(STEPS);
            warnings.addAll(history.seen);
            done += history.ledger.done.size();
        }
        assertThat(warnings).as("the dangers that the histories ran into").contains("replaces", "list", "past");
        assertThat(done).isPositive();
    }
}
