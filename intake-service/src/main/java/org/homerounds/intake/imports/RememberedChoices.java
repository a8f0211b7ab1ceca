package org.homerounds.intake.imports;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.homerounds.formats.json.Json;
import org.homerounds.model.validation.InvalidInputException;
import org.homerounds.sheets.SheetChoices;
import org.homerounds.storage.Database;
import org.jspecify.annotations.Nullable;

/** What a centre's planners have said of its spreadsheets, which holds for each import until they say otherwise. */
@Singleton
public class RememberedChoices {
    private final Database database;

    RememberedChoices(Database database) {
        this.database = database;
    }

    /** A part of a request's field {@code choices}, which may be absent. */
    public static <T> T parse(@Nullable String json, Class<T> part) {
        try {
            return Json.read((json == null || json.isBlank() ? "{}" : json).getBytes(StandardCharsets.UTF_8), part);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("choices", "must be JSON of the schema ImportChoices");
        }
    }

    /** It blocks. */
    public SheetChoices of(String tenant, String centre) {
        ChoicesRow row = database.await(
                tenant,
                session -> session.createSelectionQuery(
                                "from ChoicesRow where tenant = :tenant and centre = :centre", ChoicesRow.class)
                        .setParameter("tenant", tenant)
                        .setParameter("centre", centre)
                        .getSingleResultOrNull());
        return row == null ? SheetChoices.NONE : Json.read(row.document, SheetChoices.class);
    }

    /** @param first what else is to be stored, with them or not at all */
    void store(String tenant, String centre, SheetChoices choices, Function<Mutiny.Session, Uni<Void>> first) {
        byte[] document = Json.write(choices.checked().lasting());
        database.await(
                tenant,
                session -> first.apply(session)
                        .chain(() -> session.createNativeQuery("""
                        insert into import_choices (id, tenant, centre, document) values (gen_random_uuid(), ?1, ?2, ?3)
                        on conflict (tenant, centre) do update set document = excluded.document
                        """)
                                .setParameter(1, tenant)
                                .setParameter(2, centre)
                                .setParameter(3, document)
                                .executeUpdate()));
    }
}
