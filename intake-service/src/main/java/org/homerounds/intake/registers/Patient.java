package org.homerounds.intake.registers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.homerounds.formats.json.CommonValues;
import org.homerounds.formats.json.JsonValue;
import org.homerounds.model.day.Gender;
import org.homerounds.model.day.Location;
import org.homerounds.model.day.Priority;
import org.homerounds.model.day.Ties;
import org.homerounds.model.day.Visit;
import org.homerounds.model.day.Wishes;
import org.jspecify.annotations.Nullable;

/** Someone in a centre's care. */
public record Patient(
        String id,
        @Nullable String name,
        @Nullable String address,
        @Nullable String area,
        @Nullable Location location,
        List<StandingVisit> standingVisits,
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
                "standingVisits",
                "preferredCaregivers",
                "refusedCaregivers",
                "preferredLanguages",
                "preferredGender",
                "retired");
        Function<JsonValue, String> caregiver = value -> form.reference(value, Register.CAREGIVERS);
        Patient patient = new Patient(
                form.id(json),
                form.text(json.get("name")),
                form.text(json.get("address")),
                form.text(json.get("area")),
                json.get("location").optional(form::location).orElse(null),
                form.list(json.get("standingVisits"), visit -> StandingVisit.read(visit, form)),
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

    /** @param working the day's caregivers, who are all that its wishes may name */
    List<Visit> visitsOn(LocalDate date, Map<String, Service> services, Set<String> working) {
        Wishes wishes = wishes().among(working);
        List<Visit> visits = new ArrayList<>();
        for (int i = 0; i < standingVisits.size(); i++) {
            StandingVisit standing = standingVisits.get(i);
            if (standing.days().contains(Weekday.of(date))) {
                String first = id + "-" + (i + 1);
                visits.add(visit(first, standing, requireNonNull(services.get(standing.service())), date, Ties.NONE)
                        .withWishes(wishes));
                if (standing.secondService() != null) {
                    Service second = requireNonNull(services.get(standing.secondService()));
                    visits.add(visit(first + "b", standing, second, date, new Ties(first, null))
                            .withWishes(wishes));
                }
            }
        }
        return visits;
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
                Wishes.NONE);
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
