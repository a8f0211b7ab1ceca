package org.homerounds.intake.days;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.homerounds.formats.json.DayJson;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.http.Precondition;
import org.homerounds.model.day.Day;
import org.homerounds.model.day.Visit;
import org.jspecify.annotations.Nullable;

/** A day as it was stored once. */
@Entity
@Table(name = "day_revision")
public class DayRevision {
    @Id
    UUID id;

    String tenant;
    String centre;
    LocalDate date;
    boolean latest;

    /** Whether it is no list, but what the registers said when the day last followed them. */
    boolean usual;

    int visits;
    int caregivers;
    Instant storedAt;
    byte[] document;

    /** Its visits' ids again, which tell where movable visits stand with no parsing of the week. */
    byte @Nullable [] visitIds;

    DayRevision() {}

    DayRevision(DayKey key, Day day) {
        this.id = UUID.randomUUID();
        this.tenant = key.tenant();
        this.centre = key.centre();
        this.date = key.date();
        this.latest = true;
        this.visits = day.visits().size();
        this.caregivers = day.caregivers().size();
        this.storedAt = Instant.now();
        this.document = DayJson.write(day);
        this.visitIds = Json.write(day.visits().stream().map(Visit::id).toList());
    }

    /** One that a plan is of, and that a later list has replaced already. */
    public static DayRevision superseded(DayKey key, Day day) {
        DayRevision revision = new DayRevision(key, day);
        revision.latest = false;
        return revision;
    }

    static DayRevision usual(DayKey key, Day day) {
        DayRevision revision = superseded(key, day);
        revision.usual = true;
        return revision;
    }

    /** What takes its place when it is erased; empty if it is only history. */
    public Optional<DayRevision> replacedBy(Day day) {
        return latest
                ? Optional.of(new DayRevision(key(), day))
                : usual ? Optional.of(usual(key(), day)) : Optional.empty();
    }

    DayKey key() {
        return new DayKey(tenant, centre, date);
    }

    public UUID id() {
        return id;
    }

    public byte[] document() {
        return document;
    }

    /** Parses the document, which is too slow for an event loop. */
    public Day day() {
        return DayJson.readStored(document);
    }

    public String entityTag() {
        return Precondition.tagOf(id);
    }

    DaySummary summary() {
        return new DaySummary(centre, date, id, visits, caregivers, storedAt);
    }
}
