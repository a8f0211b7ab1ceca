package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class RoomTest {
    @Test
    void itCutsOnlyRoutesThatMayTakeTheSeedHoweverFar() {
        Street street = Street.PLAIN.withVisits((v, visit) -> v == 4 ? visit.withCaregivers(List.of(0, 2)) : visit);
        List<Removal> draws = street.ruined(Room::new, 4);

        assertThat(draws)
                .allMatch(removal -> removal.removed.contains(4)
                        && Street.removedFrom(removal, 1).isEmpty());
        assertThat(draws).anyMatch(removal -> !Street.removedFrom(removal, 2).isEmpty());
    }
}
