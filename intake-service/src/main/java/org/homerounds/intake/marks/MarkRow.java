package org.homerounds.intake.marks;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.homerounds.intake.days.DayKey;

/** A stored {@link Mark}. */
@Entity
@Table(name = "mark")
public class MarkRow {
    @Id
    UUID id;

    String tenant;
    String centre;
    LocalDate date;
    String visit;
    String caregiver;
    Instant markedAt;

    MarkRow() {}

    MarkRow(DayKey day, String visit, String caregiver) {
        this.id = UUID.randomUUID();
        this.tenant = day.tenant();
        this.centre = day.centre();
        this.date = day.date();
        this.visit = visit;
        this.caregiver = caregiver;
        this.markedAt = Instant.now();
    }
}
