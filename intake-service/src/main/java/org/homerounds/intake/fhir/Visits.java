package org.homerounds.intake.fhir;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hl7.fhir.r4.model.Appointment;
import org.hl7.fhir.r4.model.Appointment.AppointmentStatus;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.DateTimeType;
import org.hl7.fhir.r4.model.Encounter;
import org.hl7.fhir.r4.model.Encounter.EncounterStatus;
import org.hl7.fhir.r4.model.InstantType;
import org.hl7.fhir.r4.model.Period;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;
import org.homerounds.intake.figures.Outcomes;
import org.homerounds.intake.figures.VisitOutcome;

/** A published visit as an Appointment, and a reported one as an Encounter. Neither holds a note, an address or a door code. */
record Visits(Persons patients, Persons caregivers) {

    private static final String ACT_CODES = "http://terminology.hl7.org/CodeSystem/v3-ActCode";

    /** The two ways in which a visit is given. */
    enum Kind {
        APPOINTMENT("Appointment", Outcomes.Moment.PUBLISHED),
        ENCOUNTER("Encounter", Outcomes.Moment.REPORTED);

        final String type;
        final Outcomes.Moment date;

        Kind(String type, Outcomes.Moment date) {
            this.type = type;
            this.date = date;
        }
    }

    /** Empty if it never was published, or never reported. */
    Optional<Resource> as(Kind kind, Outcomes.Stored stored) {
        VisitOutcome visit = stored.outcome();
        Optional<Resource> resource = kind == Kind.APPOINTMENT
                ? Optional.ofNullable(visit.published()).map(call -> appointment(visit, call))
                : Optional.ofNullable(visit.reported()).map(call -> encounter(visit, call));
        resource.ifPresent(
                found -> found.setId(visit.id()).getMeta().setLastUpdatedElement(instant(stored.updatedAt())));
        return resource;
    }

    private Appointment appointment(VisitOutcome visit, VisitOutcome.Call call) {
        AppointmentStatus status = switch (visit.state()) {
            case DONE -> AppointmentStatus.FULFILLED;
            case STARTED -> AppointmentStatus.ARRIVED;
            case UNREPORTED -> AppointmentStatus.BOOKED;
            case NOT_MADE ->
                String.valueOf(visit.reason()).matches("no-answer|away")
                        ? AppointmentStatus.NOSHOW
                        : AppointmentStatus.CANCELLED;
            case LEFT_OUT, UNPUBLISHED, CANCELLED -> AppointmentStatus.CANCELLED;
        };
        Appointment appointment = new Appointment()
                .setStatus(status)
                .addServiceType(service(visit))
                .setStartElement(new InstantType(text(requireNonNull(call.start()))))
                .setEndElement(new InstantType(text(requireNonNull(call.end()))));
        // R4's own rule misspells noshow, and so forbids it a reason.
        if (status == AppointmentStatus.CANCELLED) {
            appointment.getCancelationReason().setText(visit.reason());
        }
        for (Reference actor : List.of(patient(visit), caregiver(call))) {
            appointment.addParticipant().setActor(actor).setStatus(Appointment.ParticipationStatus.ACCEPTED);
        }
        return appointment;
    }

    private Encounter encounter(VisitOutcome visit, VisitOutcome.Call call) {
        EncounterStatus status = switch (visit.state()) {
            case DONE -> EncounterStatus.FINISHED;
            case STARTED -> EncounterStatus.INPROGRESS;
            case NOT_MADE -> EncounterStatus.CANCELLED;
            case UNREPORTED, LEFT_OUT, UNPUBLISHED, CANCELLED -> EncounterStatus.ENTEREDINERROR;
        };
        Encounter encounter = new Encounter()
                .setStatus(status)
                .setClass_(new Coding(ACT_CODES, "HH", "home health"))
                .setServiceType(service(visit))
                .setSubject(patient(visit))
                .setPeriod(period(visit, call));
        encounter.addParticipant().setIndividual(caregiver(call));
        return visit.published() == null
                ? encounter
                : encounter.addAppointment(new Reference("Appointment/" + visit.id()));
    }

    /** With no time reported, only the date is known. */
    private static Period period(VisitOutcome visit, VisitOutcome.Call call) {
        Period period = new Period();
        if (call.start() != null || call.end() == null) {
            period.setStartElement(
                    new DateTimeType(call.start() == null ? visit.date().toString() : text(call.start())));
        }
        if (call.end() != null && (call.start() == null || !call.end().isBefore(call.start()))) {
            period.setEndElement(new DateTimeType(text(call.end())));
        }
        return period;
    }

    private Reference patient(VisitOutcome visit) {
        return patients.reference(visit.need().patient(), visit.need().name());
    }

    private Reference caregiver(VisitOutcome.Call call) {
        return caregivers.reference(call.caregiver(), call.caregiverName());
    }

    private static CodeableConcept service(VisitOutcome visit) {
        return new CodeableConcept().setText(visit.need().service());
    }

    static InstantType instant(Instant time) {
        return new InstantType(DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSX", Locale.ROOT)
                .format(time.atOffset(ZoneOffset.UTC)));
    }

    private static String text(OffsetDateTime time) {
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.withNano(0));
    }
}
