package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Care;
import org.homerounds.model.day.Gender;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Wishes;
import org.jspecify.annotations.Nullable;

/**
 * Someone in a centre's care.
 *
 * @param access how to get in
 */
public record Patient(
        String id,
        @Nullable String name,
        @Nullable String address,
        @Nullable String area,
        @Nullable Location location,
        @Nullable String phone,
        @Nullable String access,
        @Nullable String notes,
        List<StandingVisit> standingVisits,
        @Nullable List<Pause> pauses,
        @Nullable List<String> preferredCaregivers,
        @Nullable List<String> refusedCaregivers,
        @Nullable List<String> preferredLanguages,
        @Nullable Gender preferredGender,
        boolean retired)
        implements Entry {
    static Patient read(JsonValue json, EntryForm form) {
        json.object(
                "id",
                "name",
                "address",
                "area",
                "location",
                "phone",
                "access",
                "notes",
                "standingVisits",
                "pauses",
                "preferredCaregivers",
                "refusedCaregivers",
                "preferredLanguages",
                "preferredGender",
                "retired");
        Function<JsonValue, String> caregiver = value -> form.reference(value, Register.CAREGIVERS);
        Care care = form.care(json);
        Patient patient = new Patient(
                form.id(json),
                form.text(json.get("name")),
                form.text(json.get("address")),
                form.text(json.get("area")),
                json.get("location").optional(form::location).orElse(null),
                care.phone(),
                care.access(),
                care.notes(),
                StandingVisit.readAll(json.get("standingVisits"), form, care),
                form.optionalList(json.get("pauses"), Pause::read),
                form.optionalList(json.get("preferredCaregivers"), caregiver),
                form.optionalList(json.get("refusedCaregivers"), caregiver),
                form.optionalList(json.get("preferredLanguages"), form::language),
                CommonValues.optionalGender(json.get("preferredGender")),
                form.retired(json));
        Wishes wishes = patient.wishes();
        form.rules().notRefused("preferredCaregivers", wishes.preferredCaregivers(), wishes.refusedCaregivers());
        if (patient.location == null && patient.address == null) {
            json.get("location").refuse("is missing; give a location, or an address to find one by");
        }
        return patient;
    }

    @Override
    public Patient inPlaceOf(@Nullable Entry stored) {
        List<StandingVisit> named =
                StandingIds.given(standingVisits, stored instanceof Patient before ? before.standingVisits : null);
        return new Patient(
                id,
                name,
                address,
                area,
                location,
                phone,
                access,
                notes,
                named,
                pauses,
                preferredCaregivers,
                refusedCaregivers,
                preferredLanguages,
                preferredGender,
                retired);
    }

    Optional<Cause> awayOn(LocalDate date) {
        if (retired) {
            return Optional.of(Cause.RETIRED);
        }
        return pauses != null && pauses.stream().anyMatch(pause -> pause.covers(date))
                ? Optional.of(Cause.PAUSED)
                : Optional.empty();
    }

    /** The id of a standing visit's visits. */
    public String idOf(StandingVisit standing) {
        return id + "-" + standing.id();
    }

    /** One visit, or one for each of two caregivers. */
    List<Visit> visitsOf(StandingVisit standing, LocalDate date, Map<String, Service> services) {
        Visit first = visit(
                idOf(standing),
                standing,
                requireNonNull(services.get(standing.service())),
                date,
                standing.ties().named(other -> id + "-" + other));
        if (standing.secondService() == null) {
            return List.of(first);
        }
        Service second = requireNonNull(services.get(standing.secondService()));
        return List.of(
                first, visit(first.id() + StandingVisit.SECOND, standing, second, date, new Ties(first.id(), null)));
    }

    private Visit visit(String visit, StandingVisit standing, Service service, LocalDate date, Ties ties) {
        return new Visit(
                visit,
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
                0,
                requireNonNullElse(standing.priority(), Priority.NORMAL),
                standing.preferredLatestStart() == null ? null : date.atTime(standing.preferredLatestStart()),
                ties,
                wishes(),
                new Care(requireNonNullElse(service.name(), service.id()), standing.notesWith(notes), access, phone));
    }

    private Wishes wishes() {
        return new Wishes(
                requireNonNullElse(preferredCaregivers, List.of()),
                requireNonNullElse(refusedCaregivers, List.of()),
                List.of(),
                requireNonNullElse(preferredLanguages, List.of()),
                preferredGender);
    }

    @Override
    public List<String> otherWords() {
        return Stream.of(address, area).filter(Objects::nonNull).toList();
    }
}
