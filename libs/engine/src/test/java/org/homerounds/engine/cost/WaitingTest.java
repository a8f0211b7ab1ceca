package org.homerounds.engine.cost;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.homerounds.engine.Caregiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaitingTest {
    private static final Caregiver PATIENT = Caregiver.working(0, 500);

    @Test
    void itCostsItsRateUpToTheCapAndMoreThanAnyPenaltyPastIt() {
        Waiting waiting = new Waiting(0.5, List.of(PATIENT, PATIENT.withMaxWaiting(40)));

        assertThat(waiting.cost(0, 100, 41)).isEqualTo(21);
        assertThat(waiting.cost(1, 100, 40)).isEqualTo(20);
        assertThat(waiting.cost(1, 100, 41)).isGreaterThan(1000L * Integer.MAX_VALUE);
    }

    @Test
    void aCapOnWorkAllowsTheWaitingThatTravelAndVisitsLeaveOfIt() {
        Waiting waiting = new Waiting(0, List.of(PATIENT.withMaxWork(120)));

        assertThat(waiting.counts()).isTrue();
        assertThat(waiting.cost(0, 100, 20)).isZero();
        assertThat(waiting.cost(0, 100, 21)).isEqualTo(Waiting.PAST_THE_CAP);
        assertThat(waiting.cost(0, 121, 0)).isEqualTo(Waiting.PAST_THE_CAP);
    }

    @Test
    void aCapCountsWithoutAPrice() {
        assertThat(new Waiting(0, List.of(PATIENT)).counts()).isFalse();
        assertThat(new Waiting(0, List.of(PATIENT.withMaxWaiting(0))).counts()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0.5, 15", "1, 30", "3, 110"})
    void aDetourIsAReliefOnlyWhereWaitingIsDearerThanTravel(double rate, long relief) {
        assertThat(new Waiting(rate, List.of(PATIENT)).relief(30, 10)).isEqualTo(relief);
    }
}
