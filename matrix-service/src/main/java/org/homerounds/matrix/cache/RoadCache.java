package org.homerounds.matrix.cache;

import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.homerounds.formats.json.Json;
import org.homerounds.model.day.Location;
import org.homerounds.platform.internal.MatrixApi;
import org.homerounds.roads.addresses.Geocoder;
import org.homerounds.roads.addresses.Placement;
import org.homerounds.roads.cache.TileStore;
import org.homerounds.roads.setup.ProviderSettings;
import org.homerounds.storage.Database;

/** Keeps what remote providers answered, for each tenant apart. Every call blocks. */
@Singleton
public class RoadCache {
    private final Database database;

    RoadCache(Database database) {
        this.database = database;
    }

    public TileStore tiles(String tenant, ProviderSettings provider) {
        return new StoredTiles(new CacheShare(database, tenant, provider));
    }

    public Geocoder before(Geocoder remote, String tenant, ProviderSettings provider) {
        return new StoredPlacements(new CacheShare(database, tenant, provider), remote);
    }

    /** Deletes every answer about the addresses, and every tile that holds a place of theirs, whoever the provider. */
    void forget(String tenant, MatrixApi.Whereabouts whereabouts) {
        String ofAddress = " from placement where tenant = ?1 and address = sha256(convert_to(?2, 'UTF8'))";
        Set<Location> locations = new HashSet<>(whereabouts.locations());
        for (String address : whereabouts.addresses()) {
            database.await(
                            tenant,
                            session -> session.createNativeQuery("select answer" + ofAddress, byte[].class)
                                    .setParameter(1, tenant)
                                    .setParameter(2, address)
                                    .getResultList())
                    .forEach(answer ->
                            Json.read(answer, Placement.class).certainLocation().ifPresent(locations::add));
        }
        // The tiles first: should this be cut short, the answers are still there to find them by.
        delete(
                tenant,
                "delete from tile where tenant = ?1 and places && cast(cast(?2 as text) as integer[])",
                StoredTiles.places(locations.stream()));
        whereabouts.addresses().forEach(address -> delete(tenant, "delete" + ofAddress, address));
    }

    private void delete(String tenant, String sql, String value) {
        database.await(
                tenant,
                session -> session.createNativeQuery(sql)
                        .setParameter(1, tenant)
                        .setParameter(2, value)
                        .executeUpdate());
    }

    /** Expired rows are never used. They are deleted because they tell where people live. */
    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void forgetExpired() {
        for (String table : List.of("tile", "placement")) {
            database.awaitAcrossTenants(
                    session -> session.createNativeQuery("delete from " + table + " where expires_at < now()")
                            .executeUpdate());
        }
    }
}
