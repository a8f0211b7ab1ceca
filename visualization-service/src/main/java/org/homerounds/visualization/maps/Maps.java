package org.homerounds.visualization.maps;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.homerounds.platform.events.PlanKey;
import org.homerounds.storage.Database;

/** Stores and finds maps. */
@Singleton
class Maps {
    private final Database database;

    Maps(Database database) {
        this.database = database;
    }

    Uni<MapRow> findOrNull(PlanKey key) {
        return database.transaction(
                key.tenant(),
                session -> session.createSelectionQuery(
                                "from MapRow where plan = :plan and tenant = :tenant", MapRow.class)
                        .setParameter("plan", key.id())
                        .setParameter("tenant", key.tenant())
                        .getSingleResultOrNull());
    }

    /** Blocks. A plan's first map stands. */
    void store(PlanKey key, String centre, byte[] geojson) {
        database.await(
                key.tenant(),
                session -> session.createNativeQuery(
                                "insert into plan_map (plan, tenant, centre, geojson) values (?1, ?2, ?3, ?4) on conflict do nothing")
                        .setParameter(1, key.id())
                        .setParameter(2, key.tenant())
                        .setParameter(3, centre)
                        .setParameter(4, geojson)
                        .executeUpdate());
    }
}
