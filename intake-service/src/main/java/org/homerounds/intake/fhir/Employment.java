package org.homerounds.intake.fhir;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Period;
import org.hl7.fhir.r4.model.PractitionerRole;
import org.homerounds.formats.json.Json;

/** What a PractitionerRole gives to its caregiver: skills, shifts and absences. */
final class Employment {

    private Employment() {}

    /** @param warnings takes what is passed over */
    static ObjectNode fields(PractitionerRole role, Catalogue skills, ZonedDateTime now, Consumer<String> warnings) {
        ObjectNode fields = Json.object();
        ObjectNode term = Timings.term(role.getPeriod(), now.getZone(), "period");
        boolean over =
                term.has("until") && LocalDate.parse(term.get("until").asText()).isBefore(now.toLocalDate());
        if (over || People.isFalse(role.getActiveElement())) {
            warnings.accept("The role is over, so it gives no skills or shifts.");
            return fields;
        }
        Set<String> held = new LinkedHashSet<>();
        for (CodeableConcept concept : Stream.concat(role.getCode().stream(), role.getSpecialty().stream())
                .toList()) {
            skills.find(concept)
                    .ifPresentOrElse(
                            held::add,
                            () -> warnings.accept("No skill of the catalogue is " + Catalogue.quote(concept) + "."));
        }
        held.forEach(fields.withArrayProperty("skills")::add);
        role.getAvailableTime()
                .forEach(time ->
                        fields.withArrayProperty("shifts").add(shift(time).<ObjectNode>setAll(term)));
        role.getNotAvailable()
                .forEach(away -> fields.withArrayProperty("absences").add(absence(away.getDuring(), now.getZone())));
        if (role.hasAvailabilityExceptions()) {
            warnings.accept("availabilityExceptions is free text, and is not taken.");
        }
        return fields;
    }

    private static ObjectNode shift(PractitionerRole.PractitionerRoleAvailableTimeComponent time) {
        if (time.getAllDay() || time.getAvailableStartTime() == null || time.getAvailableEndTime() == null) {
            throw new Refusal("availableTime", "needs a start and an end, to be a shift");
        }
        ObjectNode shift = Json.object();
        shift.set("days", Timings.weekdays(time.getDaysOfWeek()));
        return shift.put(
                        "start",
                        Timings.clock(time.getAvailableStartTime(), "availableTime")
                                .toString())
                .put(
                        "end",
                        Timings.clock(time.getAvailableEndTime(), "availableTime")
                                .toString());
    }

    /** One that runs past midnight takes whole days. */
    private static ObjectNode absence(Period during, ZoneId zone) {
        String element = "notAvailable.during";
        Moments start = Moments.of(during.getStartElement().getValueAsString(), zone, element + ".start");
        Moments end = Moments.of(during.getEndElement().getValueAsString(), zone, element + ".end");
        ObjectNode absence = Timings.term(during, zone, element);
        return start.timed() && end.timed() && start.firstDate().equals(end.firstDate())
                ? absence.put("start", start.clock()).put("end", end.clock())
                : absence;
    }
}
