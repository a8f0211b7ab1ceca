package org.homerounds.intake.figures;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which days are asked about. Both dates are included.
 *
 * @param centres null for all of the tenant's
 */
record Span(String tenant, @Nullable Set<String> centres, LocalDate from, LocalDate until) {

    Span ofCentre(String centre) {
        return new Span(tenant, Set.of(centre), from, until);
    }

    boolean holds(String centre) {
        return centres == null || centres.contains(centre);
    }

    long days() {
        return ChronoUnit.DAYS.between(from, until) + 1;
    }

    Where where() {
        return inCentres().and("date >= ?", from).and("date <= ?", until);
    }

    Where inCentres() {
        return Where.tenant(tenant).and("centre = any(?)", centres == null ? null : centres.toArray(String[]::new));
    }
}
