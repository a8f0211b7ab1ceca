package org.homerounds.intake.logins;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;

/** The time up to which an account's tokens are void. */
@Entity
@Table(name = "cutoff")
public class CutoffRow {
    @Id
    UUID id;

    String tenant;
    String account;
    Instant at;

    CutoffRow() {}
}
