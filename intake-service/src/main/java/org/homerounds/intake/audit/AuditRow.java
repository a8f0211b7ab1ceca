package org.homerounds.intake.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.homerounds.platform.audit.Access;
import org.jspecify.annotations.Nullable;

/** One line of the audit trail. */
@Entity
@Table(name = "audit")
public class AuditRow {
    @Id
    UUID id;

    String tenant;
    Instant at;
    String account;

    @Enumerated(EnumType.STRING)
    Access.Action action;

    String method;
    String path;

    @Nullable
    Integer status;

    AuditRow() {}

    AuditRow(String tenant, Access access) {
        this.id = UUID.randomUUID();
        this.tenant = tenant;
        this.at = Instant.now();
        this.account = access.user();
        this.action = access.action();
        this.method = access.method();
        this.path = access.path();
        this.status = access.status();
    }
}
