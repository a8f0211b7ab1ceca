package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.homerounds.planning.Street.day;
import static org.homerounds.planning.Street.now;
import static org.homerounds.planning.Street.only;
import static org.homerounds.planning.Street.planned;
import static org.homerounds.planning.Street.replanned;
import static org.homerounds.planning.Street.time;
import static org.homerounds.planning.Street.visit;

import java.util.List;
import java.util.Set;
import org.homerounds.model.change.Order;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Basis;
import org.junit.jupiter.api.Test;

/** A caregiver who is absent for a while, and then back. */
class ReturningTest {
    private static final Day DAY = day(
            3,
            only("c1", visit("north", 5, 30, "09:00", "09:00")),
            only("c1", visit("tea", 5, 30, "15:00", "15:00")),
            visit("wash", 5, 30, "09:00", "09:00").withAllowedCaregivers(List.of("c2", "c3")),
            visit("lunch", 5, 30, "12:00", "12:00"),
            visit("walk", 5, 30, "13:00", "13:00"));

    @Test
    void takesBackTheirOwnVisitsEvenSeveralPlansLaterAndNobodyElses() {
        Made first = planned(DAY);
        Made morning = new Made(
                DAY,
                Basis.NONE,
                first.edited(
                        ReplanRequest.UNCHANGED,
                        List.of(
                                new Order("c1", List.of("north", "walk", "tea")),
                                new Order("c2", List.of("wash", "lunch")))));
        Made away = replanned(morning, DAY, without("08:00", "c2"));
        Made stillAway = replanned(away, DAY, now("09:40"));

        Made back = replanned(stillAway, DAY, without("10:30"));

        assertThat(stillAway.plan().coveredFor()).containsOnly(entry("lunch", "c2"));
        assertThat(back.visitsOf("c2")).containsExactly("lunch");
        assertThat(back.plan().coveredFor()).isNull();
    }

    private static ReplanRequest without(String clock, String... absent) {
        return new ReplanRequest(time(clock), List.of(absent), null, List.of(), Set.of());
    }
}
