package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/** Someone in a centre's care. */
public record Patient(
        String id,
        @Nullable String name,
        @Nullable String address,
        @Nullable String area,
        @Nullable Location location,
        List<StandingVisit> standingVisits,
        boolean retired)
        implements Entry {
    static Patient read(JsonValue json, EntryForm form) {
        json.object("id", "name", "address", "area", "location", "standingVisits", "retired");
        Patient patient = new Patient(
                form.id(json),
                form.text(json.get("name")),
                form.text(json.get("address")),
                form.text(json.get("area")),
                json.get("location").optional(form::location).orElse(null),
                form.list(json.get("standingVisits"), visit -> StandingVisit.read(visit, form)),
                form.retired(json));
        if (patient.location == null && patient.address == null) {
            json.get("location").refuse("is missing; give a location, or an address to find one by");
        }
        return patient;
    }

    List<Visit> visitsOn(LocalDate date, Map<String, Service> services) {
        List<Visit> visits = new ArrayList<>();
        for (int i = 0; i < standingVisits.size(); i++) {
            StandingVisit standing = standingVisits.get(i);
            if (standing.days().contains(Weekday.of(date))) {
                Service service = requireNonNull(services.get(standing.service()));
                visits.add(new Visit(
                        id + "-" + (i + 1),
                        id,
                        name,
                        address,
                        area,
                        location,
                        requireNonNullElse(standing.minutes(), service.minutes()),
                        service.skills(),
                        standing.windowsOn(date),
                        null,
                        Visit.DEFAULT_PENALTY,
                        0));
            }
        }
        return visits;
    }

    @Override
    public List<String> otherWords() {
        return Stream.of(address, area).filter(Objects::nonNull).toList();
    }
}
