package org.homerounds.intake.privacy;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.homerounds.intake.facts.Mark;
import org.homerounds.intake.facts.Report;
import org.homerounds.intake.fhir.Link;
import org.homerounds.intake.figures.VisitOutcome;
import org.homerounds.intake.plans.RevisionPlans;
import org.homerounds.intake.registers.Patient;
import org.homerounds.model.day.Location;
import org.homerounds.model.plan.StopKind;
import org.homerounds.model.plan.Unvisited;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept about a patient, and nothing about any other.
 *
 * @param patient their entry in the register, if they have one
 */
public record PatientData(
        @Nullable Patient patient,
        List<OnDay> days,
        List<Mark> marks,
        List<Report> reports,
        List<VisitOutcome> outcomes,
        List<Link> fhir) {
    /** Their visits in one revision of a day. */
    public record OnDay(LocalDate date, UUID revision, JsonNode visits, List<InPlan> plans) {}

    /**
     * What one plan made of those visits.
     *
     * @param foundLocations where their address was found, if the day gave no location
     */
    public record InPlan(
            UUID id, List<Appointment> appointments, List<Unvisited> unvisited, List<Location> foundLocations) {}

    /** Who was to come, and when. */
    public record Appointment(String visit, String caregiver, OffsetDateTime start, OffsetDateTime end) {}

    static PatientData of(Dossier dossier) {
        return new PatientData(
                dossier.entry(),
                dossier.mentions().stream()
                        .map(day -> new OnDay(
                                day.date(),
                                day.revision(),
                                day.visits(),
                                day.plans().stream()
                                        .map(plan -> inPlan(day, plan))
                                        .toList()))
                        .toList(),
                dossier.reports().stream()
                        .collect(Collectors.groupingBy(Report::date, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .flatMap(ofDay -> Mark.of(ofDay).stream())
                        .toList(),
                dossier.reports(),
                dossier.outcomes(),
                dossier.links());
    }

    private static InPlan inPlan(Mention day, RevisionPlans.Held plan) {
        Set<String> ids = day.ids();
        return new InPlan(
                plan.summary().id(),
                Stream.ofNullable(plan.result())
                        .flatMap(result -> result.routes().stream())
                        .flatMap(route -> route.stops().stream()
                                .filter(stop -> stop.kind() == StopKind.VISIT && ids.contains(stop.place()))
                                .map(stop ->
                                        new Appointment(stop.place(), route.caregiver(), stop.start(), stop.end())))
                        .toList(),
                Stream.ofNullable(plan.result())
                        .flatMap(result -> result.unvisited().stream())
                        .filter(left -> ids.contains(left.visit()))
                        .toList(),
                day.own().keySet().stream()
                        .map(plan.found()::get)
                        .filter(Objects::nonNull)
                        .toList());
    }
}
