package org.homerounds.intake.outbox;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.homerounds.platform.events.Envelope;
import org.homerounds.platform.events.PlanKey;
import org.jspecify.annotations.Nullable;

/** An event that waits to be published. It commits with the change that it tells of. */
@Entity
@Table(name = "outbox")
public class OutboxRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Nullable
    Long id;

    String tenant;
    UUID plan;
    String topic;

    @Nullable
    String trace;

    byte[] payload;

    OutboxRow() {}

    public OutboxRow(Envelope envelope) {
        this.tenant = envelope.key().tenant();
        this.plan = envelope.key().id();
        this.topic = envelope.topic();
        this.trace = envelope.trace();
        this.payload = envelope.payload();
    }

    Envelope envelope() {
        return new Envelope(topic, new PlanKey(tenant, plan), plan.hashCode(), payload, trace);
    }
}
