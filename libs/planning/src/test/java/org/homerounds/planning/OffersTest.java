package org.homerounds.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.homerounds.planning.Made.DAYS;
import static org.homerounds.planning.Made.at;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.homerounds.model.change.Change.Booking;
import org.homerounds.model.change.Changes;
import org.homerounds.model.change.Offer;
import org.homerounds.model.change.ReplanRequest;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.homerounds.model.plan.Pin;
import org.homerounds.model.plan.Plan;
import org.homerounds.planning.replan.BasisBuilder;
import org.homerounds.planning.replan.Offers;
import org.junit.jupiter.api.Test;

/** Offers, on days that mix every rule. */
class OffersTest {
    @Test
    void anOfferCostsWhatItSaysAndHoldsOncePinned() {
        int offered = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made whole = Made.first(seed);
            Day day = whole.day();
            String visit = day.visits().get(day.visits().size() - 1).id();
            Made made = whole.without(Set.of(visit));
            if (!made.plan().brokenRules().isEmpty()) {
                continue;
            }
            ReplanRequest request = at(made.hoursIn(seed % 40 / 10.0));
            List<Offer> offers =
                    Offers.of(day, made.plan(), BasisBuilder.build(day, made.plan(), request), visit, made.source());
            assertThat(offers).hasSizeLessThan(4).isSortedAccordingTo(Comparator.comparingLong(Offer::costSeconds));
            for (Offer offer :
                    offers.stream().filter(own -> own.partner() == null).toList()) {
                Plan taken = made.edited(request, List.of(made.with(visit, offer.caregiver(), offer.after())));
                assertThat(taken.brokenRules()).as("seed %d", seed).isEmpty();
                assertThat(taken.totals().travelSeconds() - made.plan().totals().travelSeconds())
                        .isEqualTo(offer.travelSeconds());
                List<Pin> pin = List.of(new Pin(visit, offer.caregiver(), offer.start()));
                Made pinned = Made.of(
                        day, made.plan(), new ReplanRequest(request.now(), null, pin, List.of(), Set.of()), seed);
                assertThat(Changes.bookings(pinned.plan()))
                        .as("seed %d", seed)
                        .containsEntry(visit, new Booking(offer.caregiver(), offer.start()));
                offered++;
            }
        }
        assertThat(offered).isGreaterThan(DAYS / 2);
    }

    @Test
    void twoVisitsThatStartTogetherAreOfferedPlacesAsGoodAsTheOnesTheyHad() {
        int pairs = 0;
        int asGood = 0;
        for (int seed = 0; seed < DAYS; seed++) {
            Made whole = Made.first(seed);
            Day day = whole.day();
            Set<String> booked = Changes.bookings(whole.plan()).keySet();
            for (Visit visit : day.visits()) {
                String partner = visit.ties().togetherWith();
                if (partner == null || !booked.contains(partner)) {
                    continue;
                }
                Made made = whole.without(Set.of(visit.id(), partner));
                if (!made.plan().brokenRules().isEmpty()) {
                    continue;
                }
                List<Offer> offers = Offers.of(
                        day,
                        made.plan(),
                        BasisBuilder.build(day, made.plan(), ReplanRequest.UNCHANGED),
                        visit.id(),
                        made.source());
                for (Offer offer : offers) {
                    Offer.Place second = offer.partner();
                    Plan taken = made.edited(
                            ReplanRequest.UNCHANGED,
                            List.of(
                                    made.with(visit.id(), offer.caregiver(), offer.after()),
                                    made.with(partner, second.caregiver(), second.after())));
                    assertThat(taken.brokenRules()).as("seed %d", seed).isEmpty();
                    assertThat(Changes.bookings(taken))
                            .containsEntry(partner, new Booking(second.caregiver(), offer.start()));
                }
                pairs++;
                long before = spent(whole.plan());
                asGood += offers.stream().anyMatch(offer -> spent(made.plan()) + offer.costSeconds() <= before + 60)
                        ? 1
                        : 0;
            }
        }
        assertThat(pairs).isGreaterThan(DAYS / 10);
        assertThat(asGood).isGreaterThan(pairs * 9 / 10);
    }

    private static long spent(Plan plan) {
        return plan.totals().costSeconds() - plan.totals().costParts().unvisited();
    }
}
