package org.homerounds.intake.facts;

import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.intake.days.DayKey;

/** A day's stored {@link Facts}. */
@Entity
@Table(name = "day_facts")
public class FactsRow {
    @Id
    UUID id;

    String tenant;
    String centre;
    LocalDate date;
    byte[] document;

    FactsRow() {}

    private FactsRow(DayKey day, Facts facts) {
        this.id = UUID.randomUUID();
        this.tenant = day.tenant();
        this.centre = day.centre();
        this.date = day.date();
        this.document = Json.write(facts);
    }

    /** Empty if none are stored. */
    public static Uni<Optional<Facts>> read(Mutiny.Session session, DayKey day) {
        return find(session, day)
                .map(row -> Optional.ofNullable(row).map(found -> Json.read(found.document, Facts.class)));
    }

    /** The caller holds the centre's lock. */
    public static Uni<Void> write(Mutiny.Session session, DayKey day, Facts facts) {
        return find(session, day).chain(row -> {
            if (row == null) {
                return session.persist(new FactsRow(day, facts));
            }
            row.document = Json.write(facts);
            return Uni.createFrom().voidItem();
        });
    }

    private static Uni<FactsRow> find(Mutiny.Session session, DayKey day) {
        return day.bind(session.createSelectionQuery(
                        "from FactsRow where tenant = :tenant and centre = :centre and date = :date", FactsRow.class))
                .getSingleResultOrNull();
    }
}
