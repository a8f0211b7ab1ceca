package org.homerounds.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import org.homerounds.engine.core.Insertion;
import org.homerounds.engine.core.Instance;
import org.homerounds.engine.core.Route;
import org.junit.jupiter.api.Test;

class InsertionTest {
    @Test
    void theConstantTimeCheckAgreesWithTryingEveryBreakPosition() {
        int fitted = 0;
        int refused = 0;
        int brokenByRemoval = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            Problem problem = RandomProblems.of(random, 14, 1);
            Instance instance = Instances.of(problem);
            Route route = new Route(instance, 0);
            Insertion place = new Insertion();
            for (int step = 0; step < 40 && instance.possible.length > 0; step++) {
                int visit = instance.possible[random.nextInt(instance.possible.length)];
                if (visits(route).contains(visit)) {
                    int position = route.positionOf(visit);
                    route.remove(position, 1 + random.nextInt(Math.min(2, route.size() - position + 1)));
                    brokenByRemoval += route.isFeasible() ? 0 : 1;
                } else {
                    OptionalLong expected = BruteForce.cheapestWith(problem, 0, visits(route), visit);
                    place.reset(Insertion.UNBOUNDED);
                    route.findPlace(visit, place);
                    assertThat(place.isFound()).as("seed %d", seed).isEqualTo(expected.isPresent());
                    if (place.isFound()) {
                        route.insert(place.after, visit);
                        assertThat(route.travel()).as("seed %d", seed).isEqualTo(expected.getAsLong());
                    }
                    fitted += place.isFound() ? 1 : 0;
                    refused += place.isFound() ? 0 : 1;
                }
                assertThat(route.isFeasible())
                        .as("seed %d", seed)
                        .isEqualTo(BruteForce.isFeasible(problem, 0, visits(route)));
            }
        }
        assertThat(List.of(fitted, refused)).allMatch(count -> count > 5000, "both answers are common");
        assertThat(brokenByRemoval).isGreaterThan(100);
    }

    private static List<Integer> visits(Route route) {
        return Arrays.stream(route.visits()).boxed().toList();
    }
}
