package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.homerounds.engine.Monitor;
import org.homerounds.engine.Options;
import org.homerounds.engine.WeekCheckpoint;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.verify.WeekVerifier;
import org.homerounds.model.week.WeekPlan;
import org.homerounds.model.week.WeekPlans;
import org.homerounds.model.week.WeekSchedule;
import org.homerounds.model.week.WeekWorkload;
import org.homerounds.planning.week.WeekPlanner;
import org.junit.jupiter.api.Test;

class RandomWeeksTest {
    private static final int WEEKS = Integer.getInteger("weeks", 60);

    @Test
    void everyWeekPassesTheVerifierWholeOrStoppedAfterASlice() {
        int valid = 0;
        int rationed = 0;
        int wanting = 0;
        for (int seed = 0; seed < WEEKS; seed++) {
            RandomWeeks drawn = new RandomWeeks(seed);
            if (drawn.isValid()) {
                WeekPlan plan = verified(drawn, seed);
                valid++;
                rationed += plan.days().stream()
                                .flatMap(day -> day.plan().unvisited().stream())
                                .anyMatch(left -> left.reason() == Reason.CONTRACT_LIMIT)
                        ? 1
                        : 0;
                wanting += plan.shortfalls().isEmpty() ? 0 : 1;
            }
        }
        assertThat(valid).isGreaterThan(WEEKS * 3 / 4);
        assertThat(rationed).as("weeks whose contracts bind").isGreaterThan(WEEKS / 10);
        assertThat(wanting).as("weeks with a shortfall").isBetween(WEEKS / 10, WEEKS * 9 / 10);
    }

    private static WeekPlan verified(RandomWeeks drawn, int seed) {
        WeekPlanner planner = new WeekPlanner(WeekWorkload.of(drawn.week, drawn.bases), drawn.travel);
        Options options = Options.forIterations(400).withSeed(seed).withThreads(1 + seed % 2);
        AtomicInteger asked = new AtomicInteger();
        Monitor impatient = new Monitor() {
            @Override
            public boolean shouldStop() {
                return asked.incrementAndGet() > seed % 20;
            }
        };
        WeekCheckpoint stopped = planner.slice(options.withThreads(1), null, Duration.ZERO, impatient);
        verified(drawn, planner.schedule(stopped), WeekPlans.Missed.UNLISTED, seed);
        WeekCheckpoint finished = planner.slice(options, stopped, Duration.ZERO, Monitor.NONE);
        assertThat(finished.cost()).as("seed %d", seed).isLessThanOrEqualTo(stopped.cost());
        return verified(drawn, planner.schedule(finished), WeekPlans.Missed.LISTED, seed);
    }

    private static WeekPlan verified(RandomWeeks drawn, WeekSchedule schedule, WeekPlans.Missed missed, int seed) {
        WeekPlans plans = new WeekPlans(drawn.week, drawn.bases, schedule);
        Map<Leg, LegLength> asked = plans.legs().stream().collect(Collectors.toMap(leg -> leg, drawn.travel::length));
        WeekPlan plan = plans.assemble("given", asked::get, missed);
        assertThat(WeekVerifier.faults(drawn.week, drawn.bases, plan, asked::get))
                .as("seed %d", seed)
                .isEmpty();
        return plan;
    }
}
