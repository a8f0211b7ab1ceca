package org.homerounds.intake.plans;

import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.weeks.WeekBrief;
import org.homerounds.model.week.WeekSchedule;
import org.homerounds.platform.events.PlanKey;
import org.jspecify.annotations.Nullable;

/**
 * What a search of a week has beside its {@link PlanRow}, through which it waits its turn and ends like any plan. Once
 * it has ended, nothing here tells of a patient.
 */
@Entity
@Table(name = "week_search")
@DynamicUpdate
public class WeekRow {
    @Id
    UUID plan;

    String tenant;
    LocalDate firstDate;
    LocalDate lastDate;
    byte @Nullable [] brief;

    /** The cost, schedule and totals of the best week so far. */
    @Nullable
    Long cost;

    byte @Nullable [] schedule;
    byte @Nullable [] totals;

    WeekRow() {}

    WeekRow(PlanRow row, WeekBrief told) {
        this.plan = row.id;
        this.tenant = row.tenant;
        this.firstDate = told.days().get(0).date();
        this.lastDate = told.days().get(told.days().size() - 1).date();
        this.brief = Json.write(told);
    }

    static Uni<WeekRow> find(Mutiny.Session session, PlanKey key) {
        return session.createSelectionQuery("from WeekRow where tenant = ?1 and plan = ?2", WeekRow.class)
                .setParameter(1, key.tenant())
                .setParameter(2, key.id())
                .getSingleResultOrNull();
    }

    /** Empty once it has ended. */
    Optional<WeekBrief> brief() {
        return Optional.ofNullable(brief).map(json -> Json.read(json, WeekBrief.class));
    }

    Optional<WeekSchedule> best() {
        return Optional.ofNullable(schedule).map(json -> Json.read(json, WeekSchedule.class));
    }

    /** Ties go by content, so the order of arrival decides nothing. */
    boolean isBeatenBy(long otherCost, byte[] other) {
        return cost == null || otherCost < cost || (otherCost == cost && Arrays.compare(other, schedule) < 0);
    }

    void forget() {
        brief = null;
        schedule = null;
    }
}
