package org.homerounds.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.homerounds.engine.Compiled;
import org.homerounds.engine.Objective;
import org.homerounds.engine.Options;
import org.homerounds.engine.Problem;
import org.homerounds.engine.RandomProblems;
import org.homerounds.engine.Solution;
import org.homerounds.engine.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotesTest {
    private int tried;
    private int exact;
    private int tooHigh;

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void aQuoteIsMostlyWhatTheInsertionComesToAndSeldomMore(double waitingRate) {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.rich(new Random(seed), 20, 4)
                    .withObjective(Objective.NONE.withWaiting(waitingRate).withEvenness(0.4));
            Solution plan = new Solver(problem).solve(Options.forIterations(0));
            EarliestStarts timing = Timer.load(Compiled.rules(problem), plan.routes(), plan.breaks(), plan.turns());
            Quotes quotes = new Quotes(timing.rounds);
            plan.routes().stream().flatMap(List::stream).forEach(visit -> {
                long mark = timing.mark();
                timing.remove(visit);
                if (timing.settle(Long.MAX_VALUE)) {
                    compare(timing, quotes, visit);
                }
                timing.rollBack(mark);
            });
        }

        assertThat(tried).isGreaterThan(500);
        assertThat(exact).isGreaterThan(tried * 7 / 10);
        assertThat(tooHigh).isLessThan(tried / 25);
    }

    private void compare(EarliestStarts timing, Quotes quotes, int visit) {
        Map<List<Integer>, Long> quoted = new HashMap<>();
        quotes.begin(visit, Long.MAX_VALUE);
        for (int caregiver : timing.rounds.rules.tasks[visit].team()) {
            quotes.scan(caregiver, (after, staying, start, quote) -> {
                quoted.put(List.of(after, staying), quote);
                return Long.MAX_VALUE;
            });
        }
        quoted.forEach((place, quote) -> {
            long mark = timing.mark();
            if (timing.insert(visit, place.get(0), place.get(1), 0, Long.MAX_VALUE)) {
                tried++;
                exact += quote == timing.rounds.spent() ? 1 : 0;
                tooHigh += quote > timing.rounds.spent() ? 1 : 0;
            }
            timing.rollBack(mark);
        });
    }
}
