package org.homerounds.intake.privacy;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.fhir.Link;
import org.homerounds.intake.figures.VisitOutcome;
import org.homerounds.intake.registers.Patient;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.homerounds.platform.internal.MatrixApi;
import org.jspecify.annotations.Nullable;

/**
 * Everywhere that one centre holds a patient.
 *
 * @param searched every revision that was looked through
 */
record Dossier(
        @Nullable Patient entry,
        List<Mention> mentions,
        List<Report> reports,
        List<VisitOutcome> outcomes,
        List<Link> links,
        Set<UUID> searched) {

    /** What the figures know a patient by. */
    static Set<String> persons(String id, List<Mention> mentions) {
        Stream<Visit> visits = mentions.stream().flatMap(mention -> mention.own().values().stream());
        return Stream.concat(Stream.of(id), visits.map(VisitOutcome::personOf)).collect(Collectors.toSet());
    }

    Set<UUID> plans() {
        return mentions.stream()
                .flatMap(mention -> mention.plans().stream())
                .map(plan -> plan.summary().id())
                .collect(Collectors.toSet());
    }

    MatrixApi.Whereabouts whereabouts() {
        Stream<String> addresses = Stream.concat(
                Stream.ofNullable(entry).map(Patient::address),
                mentions.stream()
                        .flatMap(mention -> mention.own().values().stream())
                        .map(Visit::address));
        Stream<Location> locations = Stream.concat(
                Stream.ofNullable(entry).map(Patient::location),
                mentions.stream().flatMap(Mention::locations));
        return new MatrixApi.Whereabouts(
                addresses.filter(Objects::nonNull).collect(Collectors.toSet()),
                locations.filter(Objects::nonNull).collect(Collectors.toSet()));
    }
}
