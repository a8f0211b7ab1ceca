package org.homerounds.roads.standins;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.homerounds.model.day.Location;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.travel.TravelMode;

/** Asks about the {@link World}, and checks the answers. */
public final class Surveys {
    private Surveys() {}

    public static Sites sites(List<Location> visits, TravelMode... modes) {
        return new Sites(World.CENTRE, visits, Set.of(modes), 1, 0);
    }

    public static List<Location> join(List<Location> some, List<Location> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    /** Every cell of every mode is the world's own, or has no route where a visit is set aside. */
    public static void assertMatchesWorld(Travel travel, List<Location> visits) {
        List<Location> places = join(List.of(World.CENTRE), visits);
        assertThat(travel.matrices()).isNotEmpty().allSatisfy((mode, matrix) -> {
            int[] seconds = new int[places.size() * places.size()];
            int[] metres = new int[seconds.length];
            for (int cell = 0; cell < seconds.length; cell++) {
                int from = cell / places.size();
                int to = cell % places.size();
                boolean aside = from != to
                        && (travel.setAside().containsKey(from - 1)
                                || travel.setAside().containsKey(to - 1));
                seconds[cell] = aside ? TravelMatrix.NO_ROUTE : World.seconds(mode, places.get(from), places.get(to));
                metres[cell] = aside ? TravelMatrix.NO_ROUTE : World.metres(places.get(from), places.get(to));
            }
            assertThat(matrix).isEqualTo(new TravelMatrix(places.size(), seconds, metres));
        });
    }
}
