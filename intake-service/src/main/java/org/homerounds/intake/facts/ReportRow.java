package org.homerounds.intake.facts;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.homerounds.intake.days.DayKey;
import org.jspecify.annotations.Nullable;

/** A stored {@link Report}. */
@Entity
@Table(name = "report")
public class ReportRow {
    @Id
    UUID id;

    String tenant;
    String centre;
    LocalDate date;

    @Column(insertable = false, updatable = false)
    long arrival;

    UUID code;
    String visit;

    @Nullable
    String caregiver;

    @Enumerated(EnumType.STRING)
    Report.Kind kind;

    @Nullable
    Instant at;

    @Nullable
    Instant expectedStart;

    @Enumerated(EnumType.STRING)
    Report.@Nullable Reason reason;

    @Nullable
    String note;

    @Nullable
    String account;

    Instant receivedAt;

    ReportRow() {}

    ReportRow(DayKey day, Report report) {
        this.id = UUID.randomUUID();
        this.tenant = day.tenant();
        this.centre = day.centre();
        this.date = day.date();
        this.code = report.id();
        this.visit = report.visit();
        this.caregiver = report.caregiver();
        this.kind = report.kind();
        this.at = report.at();
        this.expectedStart = report.expectedStart();
        this.reason = report.reason();
        this.note = report.note();
        this.account = report.by();
        this.receivedAt = report.receivedAt();
    }
}
