package org.homerounds.matrix.jobs;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A plan's work, as the solvers fetch it. */
@Entity
@Table(name = "job")
public class JobRow {
    @Id
    UUID plan;

    String tenant;
    boolean open;
    byte @Nullable [] workload;

    JobRow() {}
}
