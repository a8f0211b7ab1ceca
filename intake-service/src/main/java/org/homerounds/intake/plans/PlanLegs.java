package org.homerounds.intake.plans;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.homerounds.intake.http.ProviderFailures;
import org.homerounds.model.day.Day;
import org.homerounds.model.plan.Explanations;
import org.homerounds.model.plan.Reason;
import org.homerounds.model.travel.Leg;
import org.homerounds.model.travel.LegLength;
import org.homerounds.model.travel.LegSource;
import org.homerounds.model.travel.Sites;
import org.homerounds.model.travel.Travel;
import org.homerounds.model.travel.TravelMatrix;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.model.work.Schedule;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.platform.internal.MatrixClient;

/** Finds the lengths of legs for a plan that is done. A matrix is large, so it stays where it is. Every call blocks. */
@Singleton
class PlanLegs {
    private static final LegLength STAYING = new LegLength(0, 0);

    private final MatrixClient matrix;

    PlanLegs(@RestClient MatrixClient matrix) {
        this.matrix = matrix;
    }

    /** From the plan's own matrix, or measured anew once that has expired. */
    LegSource of(PlanRow plan, Day day) {
        TravelMatrix given = day.travel();
        if (given != null) {
            return legs -> Travel.given(given, Sites.of(day).modes())::length;
        }
        return wanted -> {
            List<Leg> legs = journeys(wanted);
            try {
                return paired(
                        legs, matrix.lengths(plan.tenant, plan.matrixId(), legs).lengths());
            } catch (WebApplicationException e) {
                if (e.getResponse().getStatus() != 404) {
                    throw e;
                }
                return paired(legs, measured(plan, day, legs).lengths());
            }
        };
    }

    /**
     * For the plan's day with more visits at its end, which are refused if they have no usable place.
     *
     * @param fields where the request has each
     */
    LegSource withNewVisits(PlanRow plan, Day day, List<String> fields) {
        return wanted -> {
            List<Leg> legs = journeys(wanted);
            MatrixApi.MeasuredLegs measured = measured(plan, day, legs);
            for (int i = 0; i < fields.size(); i++) {
                int visit = day.visits().size() - fields.size() + i;
                Reason fault = measured.setAside().get(visit);
                if (fault != null) {
                    throw new InvalidInputException(
                            fields.get(i) + ".location",
                            Explanations.explain(day, new Schedule.LeftOut(visit, fault))
                                    .message());
                }
            }
            return paired(legs, measured.lengths());
        };
    }

    static Function<Leg, LegLength> paired(List<Leg> legs, List<LegLength> lengths) {
        Map<Leg, LegLength> byLeg = new HashMap<>();
        for (int i = 0; i < legs.size(); i++) {
            byLeg.put(legs.get(i), lengths.get(i));
        }
        return leg -> leg.from() == leg.to() ? byLeg.getOrDefault(leg, STAYING) : requireNonNull(byLeg.get(leg));
    }

    private static List<Leg> journeys(Set<Leg> legs) {
        return legs.stream().filter(leg -> leg.from() != leg.to()).toList();
    }

    private MatrixApi.MeasuredLegs measured(PlanRow plan, Day day, List<Leg> legs) {
        return ProviderFailures.passedOn(
                () -> matrix.measure(plan.tenant, new MatrixApi.LegsRequest(Sites.of(day), legs)));
    }
}
