package org.homerounds.intake.logins;

import io.quarkus.security.identity.SecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.stream.Collectors;
import org.homerounds.platform.tenancy.Cutoffs;
import org.homerounds.storage.Database;

/** Keeps whose tokens are void. */
@Singleton
class StoredCutoffs {
    private final Database database;
    private final Cutoffs recent = new Cutoffs(this::of);

    StoredCutoffs(Database database) {
        this.database = database;
    }

    Uni<Void> check(SecurityIdentity identity) {
        return recent.check(identity);
    }

    Uni<Map<String, Long>> of(String tenant) {
        return database.transaction(
                        tenant,
                        session -> session.createSelectionQuery(
                                        "from CutoffRow where tenant = :tenant", CutoffRow.class)
                                .setParameter("tenant", tenant)
                                .getResultList())
                .map(rows ->
                        rows.stream().collect(Collectors.toMap(row -> row.account, row -> row.at.getEpochSecond())));
    }

    /** Voids all the tokens that an account has got so far. It blocks. */
    void cut(String tenant, String account) {
        database.await(
                tenant,
                session -> session.createNativeQuery("""
                        insert into cutoff (id, tenant, account, at) values (gen_random_uuid(), ?1, ?2, now())
                        on conflict (tenant, account) do update set at = excluded.at
                        """)
                        .setParameter(1, tenant)
                        .setParameter(2, account)
                        .executeUpdate());
        recent.forget(tenant);
    }
}
