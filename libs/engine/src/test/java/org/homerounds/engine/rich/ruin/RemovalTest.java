package org.homerounds.engine.rich.ruin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.Tie;
import org.junit.jupiter.api.Test;

class RemovalTest {
    @Test
    void aVisitTakesAlongThoseThatNeedItAndThoseThatShareItsCaregiver() {
        Street street = new Street(Street.PLAIN
                .problem()
                .withTies(List.of(
                        Tie.anyTime(3, 14, Tie.Need.FIRST),
                        Tie.anyTime(25, 3, Tie.Need.FIRST),
                        Tie.anyTime(17, 14, Tie.Need.NEITHER).withMadeBy(Tie.MadeBy.SAME_CAREGIVER),
                        Tie.inTurn(3, 29))));

        assertThat(Street.removed(street.ruined(removal -> removal::remove, 3).get(0)))
                .containsExactly(3, 14, 17);
    }
}
